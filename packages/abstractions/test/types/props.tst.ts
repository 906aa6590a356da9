import { mock } from '@semantic-mocking/abstractions';
import { expect, test } from 'tstyche';

class Session {
  readonly #secret = 'secret';
  id = 1;
  sign(text: string): string {
    return text + this.#secret;
  }
}

interface Request {
  user?: { id: number; profile: { name: string; age: number } };
  session: Session;
  context: { session: Session; started: Date; cache: Map<string, number>; ready: Promise<number> };
  files: { name: string; size: number }[];
  range: [from: number, unit: string];
  server: { port: number; url(path: string): string };
  next: (error: Error) => void;
}

test('props are partial at any depth', () => {
  expect(mock<Request>).type.toBeCallableWith({ props: { user: { profile: { name: 'Ada' } } } });
  expect(mock<Request>).type.toBeCallableWith({ props: { user: undefined, session: { id: 2 } } });
  expect(mock<Request>).type.toBeCallableWith({ props: { files: [{ name: 'a' }], range: [1, 'kB'] } });
  expect(mock<Window>).type.toBeCallableWith({ props: { document: { body: { style: { color: 'red' } } } } });
});

test('what is given is still checked', () => {
  expect(mock<Request>).type.not.toBeCallableWith({ props: { user: { profile: { name: 1 } } } });
  expect(mock<Request>).type.not.toBeCallableWith({ props: { user: { profile: { nmae: 'Ada' } } } });
  expect(mock<Request>).type.not.toBeCallableWith({ props: { user: 1 } });
  expect(mock<Request>).type.not.toBeCallableWith({ props: { files: { name: 'a' } } });
  expect(mock<Request>).type.not.toBeCallableWith({ props: { range: ['kB', 1] } });
  expect(mock<Request>).type.not.toBeCallableWith({ props: { next: {} } });
  expect(mock<Request>).type.not.toBeCallableWith({ props: { next: (code: number) => code } });
  expect(mock<Request>).type.not.toBeCallableWith({ props: { context: { started: {} } } });
  expect(mock<Request>).type.not.toBeCallableWith({ props: { context: { cache: {} } } });
  expect(mock<Request>).type.not.toBeCallableWith({ props: { context: { ready: {} } } });
});

test("a mock's instance, a class instance and a function fit anywhere", () => {
  mock<Request>({ props: { session: mock(Session).instance, context: { session: new Session() } } });
  mock<Request>({ props: { context: { session: mock(Session).instance, started: new Date() } } });
  mock<Request>({
    props: { next: error => expect(error).type.toBe<Error>(), server: { url: path => path } },
  });
  mock<Request>({
    props: {
      server: {
        port: 80,
        url(path) {
          return this.port.toFixed() + path;
        },
      },
    },
  });
  function holding<Item>(item: Item) {
    return mock<{ item: Item; box: { item: Item; size: number } }>({ props: { item, box: { item } } });
  }
  expect(holding(1).instance.item).type.toBe<number>();
});
