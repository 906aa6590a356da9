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

export { semantic } from './semantic/semantic.ts';
export { BehaviourFor, NoBehaviour } from './semantic/behaviour.ts';
export { SemanticMock } from './semantic/semantic-mock.ts';
export { mock, mockFunction } from './mock/create.ts';
export { mockOf, type MethodMock } from './mock/mock-of.ts';
export { mockContainer } from './container/container.ts';

export { arg } from './matching/arg.ts';
export type { Captor } from './matching/captor.ts';
export { addEquality } from './matching/equality.ts';
export { anyCall } from './selection/any-call.ts';
export { callStartingWith } from './selection/call-starting-with.ts';

export { eventually, type EventuallyOptions } from './verification/eventually.ts';
export { inOrder } from './verification/in-order.ts';
export { times } from './verification/times.ts';

export { restoreAll } from './patching/restore.ts';
export { isolated, type IsolatedOptions } from './scopes/isolated.ts';
export { nextInstance } from './patching/next-instance.ts';
export { allInstances, spyOn, type AllInstancesOptions } from './patching/spy-on.ts';
export { spyOnFunction, spyOnModule } from './functions/spy-on-function.ts';
export { wrapTest, type TestContext, type TestWrapper } from './scopes/wrap-test.ts';

export { MockUsageError, UnexpectedCallError, VerificationError } from './runtime/errors.ts';

export { nativeOf } from './doubles/native.ts';
export { registerAdapter, useAdapter } from './engine/choice.ts';
