// oxlint-disable typescript/no-explicit-any
import {
  anyCall,
  mock,
  SemanticMock,
  type AnyCall,
  type Arrangement,
  type Mock,
  type RecordedCall,
  type Times,
} from '@semantic-mocking/abstractions';
import { expect, test } from 'tstyche';

// Code that knows nothing of the short forms.

interface Animal {
  name(): string;
}
interface Dog extends Animal {
  bark(volume: number): void;
}

type WithSelectors = 'when' | 'verify' | 'verifyNth' | 'calls' | 'clearCalls' | 'reset';

interface SelectorsOnly<T> extends Omit<Mock<T>, WithSelectors> {
  when<Args extends unknown[], Result, AnswerArgs extends unknown[] = Args>(
    selector: (mock: T) => AnyCall<Args, Result, AnswerArgs>,
  ): Arrangement<T, Result, AnswerArgs>;
  when<Result>(selector: (mock: T) => Result): Arrangement<T, Result>;
  verify(selector: (mock: T) => unknown, times?: Times | number, because?: string): void;
  verifyNth(n: number, selector: (mock: T) => unknown, because?: string): void;
  calls<Args extends unknown[], Result>(
    selector: (mock: T) => AnyCall<Args, Result, unknown[]>,
  ): RecordedCall<Args, Result>[];
  calls<Result>(selector?: (mock: T) => Result): RecordedCall<unknown[], Result>[];
  clearCalls(member: (mock: T) => unknown): void;
  clearCalls(): void;
  reset(member: (mock: T) => unknown): void;
  reset(): void;
}

test('what takes only selectors is a Mock, and the reverse', () => {
  expect<SelectorsOnly<Dog>>().type.toBeAssignableTo<Mock<Dog>>();
  expect<Mock<Dog>>().type.toBeAssignableTo<SelectorsOnly<Dog>>();
  expect<SelectorsOnly<() => void>>().type.toBeAssignableTo<Mock<() => void>>();
  const asMock = <T>(wrapper: SelectorsOnly<T>): Mock<T> => wrapper;
  expect(asMock).type.toBeCallableWith(mock<Dog>());
});

test('a subclass can override each method for selectors alone', () => {
  class Logged<T> extends SemanticMock<T> {
    override when<Result>(selector: (mock: T) => Result): Arrangement<T, Result> {
      return super.when(selector);
    }
    override verify(selector: (mock: T) => unknown, times?: Times | number, because?: string): void {
      super.verify(selector, times, because);
    }
    override verifyNth(n: number, selector: (mock: T) => unknown): void {
      super.verifyNth(n, selector);
    }
    override reset(): void {
      super.reset();
    }
  }
  expect(new Logged<Dog>()).type.toBeAssignableTo<Mock<Dog>>();
});

test("a method's parameters and type arguments are those of its selector", () => {
  const dog = mock<Dog>();
  expect<Parameters<Mock<Dog>['verify']>[0]>().type.toBe<(mock: Dog) => unknown>();
  expect<Parameters<Mock<Dog>['when']>[0]>().type.toBe<(mock: Dog) => unknown>();
  dog.when<string>(d => d.name()).returns('Rex');
  dog.when<any>(d => d.name()).returns(1);
  dog.when<any, any>(d => anyCall(d.bark)).returns(1);
  expect(dog.calls<any>(d => d.name())[0]!.args.length).type.toBe<number>();
});

test('the mock of a subtype is a mock of its supertype', () => {
  expect<Mock<Dog>>().type.toBeAssignableTo<Mock<Animal>>();
  expect<Mock<Dog>>().type.toBeAssignableTo<Mock<any>>();
  expect<Mock<Animal>>().type.not.toBeAssignableTo<Mock<Dog>>();
});
