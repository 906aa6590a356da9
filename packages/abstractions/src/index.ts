import { nativeOf as nativeOfBody } from './core/doubles/native.ts';
import {
  registerAdapter as registerAdapterBody,
  useAdapter as useAdapterBody,
} from './core/engine/choice.ts';
import { addEquality as addEqualityBody } from './core/matching/equality.ts';
import { mock as mockBody, mockFunction as mockFunctionBody } from './core/mock/create.ts';
import { double as doubleBody } from './core/mock/double-alone.ts';
import { mockOf as mockOfBody } from './core/mock/mock-of.ts';
import { stubInstance as stubInstanceBody } from './core/mock/stub-instance.ts';
import { entryPoint } from './core/runtime/boundary.ts';
import { anyCall as anyCallBody } from './core/selection/any-call.ts';
import { callStartingWith as callStartingWithBody } from './core/selection/call-starting-with.ts';
import { inOrder as inOrderBody } from './core/verification/in-order.ts';
import { mockContainer as mockContainerBody } from './features/container/container.ts';
import {
  spyOnFunction as spyOnFunctionBody,
  spyOnModule as spyOnModuleBody,
} from './features/functions/spy-on-function.ts';
import { partial as partialBody } from './features/partial/partial.ts';
import { nextInstance as nextInstanceBody } from './features/patching/next-instance.ts';
import {
  spyOnMethod as spyOnMethodBody,
  stubMethod as stubMethodBody,
} from './features/patching/one-method.ts';
import { restoreAll as restoreAllBody } from './features/patching/restore.ts';
import { allInstances as allInstancesBody, spyOn as spyOnBody } from './features/patching/spy-on.ts';
import { guardTests as guardTestsBody } from './features/scopes/guard-tests.ts';
import { isolated as isolatedBody } from './features/scopes/isolated.ts';
import { wrapTest as wrapTestBody } from './features/scopes/wrap-test.ts';
import { semantic as semanticBody } from './features/semantic/semantic.ts';

export type { Adapter, Spy } from './contracts/adapter.ts';
export type { Arrangement } from './contracts/arrangement.ts';
export type { MockContainer, MockContainerOptions } from './contracts/container.ts';
export type { MockEvent } from './contracts/events.ts';
export type { UntypedFunction } from './contracts/functions.ts';
export type {
  Fallback,
  Mock,
  MockOptions,
  NextInstanceMock,
  Unarranged,
  VerifyAgainstOptions,
} from './contracts/mock.ts';
export type { AnyCall } from './contracts/selected-calls.ts';
export type { Outcome, RecordedCall, Times } from './contracts/verification.ts';
export type { Semantic, Vocabulary } from './contracts/vocabulary.ts';

export const semantic: typeof semanticBody = entryPoint(semanticBody);
export { BehaviourFor, NoBehaviour } from './features/semantic/behaviour.ts';
export { SemanticMock } from './features/semantic/semantic-mock.ts';
export const mock: typeof mockBody = entryPoint(mockBody);
export const mockFunction: typeof mockFunctionBody = entryPoint(mockFunctionBody);
export const stubInstance: typeof stubInstanceBody = entryPoint(stubInstanceBody);
export const double: typeof doubleBody = entryPoint(doubleBody);
export type { MethodMock } from './core/mock/mock-of.ts';
export const mockOf: typeof mockOfBody = entryPoint(mockOfBody);
export const mockContainer: typeof mockContainerBody = entryPoint(mockContainerBody);
export const partial: typeof partialBody = entryPoint(partialBody);

export { arg } from './core/matching/arg.ts';
export type { Captor } from './core/matching/captor.ts';
export const addEquality: typeof addEqualityBody = entryPoint(addEqualityBody);
export const anyCall: typeof anyCallBody = entryPoint(anyCallBody);
export const callStartingWith: typeof callStartingWithBody = entryPoint(callStartingWithBody);

export { eventually, type EventuallyOptions } from './core/verification/eventually.ts';
export const inOrder: typeof inOrderBody = entryPoint(inOrderBody);
export { times } from './core/verification/times.ts';

export const restoreAll: typeof restoreAllBody = entryPoint(restoreAllBody);
export type { GuardOptions, RunnerHooks } from './features/scopes/guard-tests.ts';
export const guardTests: typeof guardTestsBody = entryPoint(guardTestsBody);
export type { IsolatedOptions } from './features/scopes/isolated.ts';
export const isolated: typeof isolatedBody = entryPoint(isolatedBody);
export const nextInstance: typeof nextInstanceBody = entryPoint(nextInstanceBody);
export type { AllInstancesOptions } from './features/patching/spy-on.ts';
export const allInstances: typeof allInstancesBody = entryPoint(allInstancesBody);
export const spyOn: typeof spyOnBody = entryPoint(spyOnBody);
export type { MethodSpy } from './features/patching/one-method.ts';
export const spyOnMethod: typeof spyOnMethodBody = entryPoint(spyOnMethodBody);
export const stubMethod: typeof stubMethodBody = entryPoint(stubMethodBody);
export const spyOnFunction: typeof spyOnFunctionBody = entryPoint(spyOnFunctionBody);
export const spyOnModule: typeof spyOnModuleBody = entryPoint(spyOnModuleBody);
export type { TestContext, TestWrapper } from './features/scopes/wrap-test.ts';
export const wrapTest: typeof wrapTestBody = entryPoint(wrapTestBody);

export { MockUsageError, UnexpectedCallError, VerificationError } from './core/runtime/errors.ts';

export const nativeOf: typeof nativeOfBody = entryPoint(nativeOfBody);
export const registerAdapter: typeof registerAdapterBody = entryPoint(registerAdapterBody);
export const useAdapter: typeof useAdapterBody = entryPoint(useAdapterBody);
