export type { Adapter, Spy } from './contracts/adapter.ts';
export type { Arrangement } from './contracts/arrangement.ts';
export type { MockContainer, MockContainerOptions } from './contracts/container.ts';
export type { MockEvent } from './contracts/events.ts';
export type { UntypedFunction } from './contracts/functions.ts';
export type {
  AnyCall,
  Fallback,
  Mock,
  MockOptions,
  NextInstanceMock,
  Unarranged,
  VerifyAgainstOptions,
} from './contracts/mock.ts';
export type { Outcome, RecordedCall, Times } from './contracts/verification.ts';
export type { Semantic, Vocabulary } from './contracts/vocabulary.ts';

export { semantic } from './features/semantic/semantic.ts';
export { BehaviourFor, NoBehaviour } from './features/semantic/behaviour.ts';
export { SemanticMock } from './features/semantic/semantic-mock.ts';
export { mock, mockFunction } from './core/mock/create.ts';
export { mockOf, type MethodMock } from './core/mock/mock-of.ts';
export { mockContainer } from './features/container/container.ts';

export { arg } from './core/matching/arg.ts';
export type { Captor } from './core/matching/captor.ts';
export { addEquality } from './core/matching/equality.ts';
export { anyCall } from './core/selection/any-call.ts';
export { callStartingWith } from './core/selection/call-starting-with.ts';

export { eventually, type EventuallyOptions } from './core/verification/eventually.ts';
export { inOrder } from './core/verification/in-order.ts';
export { times } from './core/verification/times.ts';

export { restoreAll } from './features/patching/restore.ts';
export { isolated, type IsolatedOptions } from './features/scopes/isolated.ts';
export { nextInstance } from './features/patching/next-instance.ts';
export { allInstances, spyOn, type AllInstancesOptions } from './features/patching/spy-on.ts';
export { spyOnFunction, spyOnModule } from './features/functions/spy-on-function.ts';
export { wrapTest, type TestContext, type TestWrapper } from './features/scopes/wrap-test.ts';

export { MockUsageError, UnexpectedCallError, VerificationError } from './core/runtime/errors.ts';

export { nativeOf } from './core/doubles/native.ts';
export { registerAdapter, useAdapter } from './core/engine/choice.ts';
