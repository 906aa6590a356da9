import { Window } from 'happy-dom';
import { describe, expect, onTestFinished, test } from 'vitest';
import { differs, fails } from '../../../../../conformance-tests/src/support/check.ts';
import { mockFunction, spyOn } from '../../support/library.ts';

/** The text of an argument in the list of calls. */
function printed(value: unknown, afterCall = (): void => {}): string {
  const spy = mockFunction({ name: 'f' });
  spy.instance(value);
  afterCall();
  const { message } = fails(() => spy.verify(f => f('another')));
  return /^ +1\. f\((.*)\)$/m.exec(message)![1]!;
}

test.each([
  ['0', 'rows[0]'],
  ['row-1', "rows['row-1']"],
  ['1st', "rows['1st']"],
  ['k'.repeat(60), `rows.${'k'.repeat(60)}`],
  ['k'.repeat(70), `rows['${'k'.repeat(60)}'… 10 more characters]`],
])('the key %s is written in a path as in code', (key, path) => {
  differs({ rows: { [key]: 1 } }, { rows: { [key]: 2 } }, `at ${path}: expected 1, got 2`);
});

test('a list shows its fields after its elements, unless it is cut short', () => {
  const page = (length: number) => Object.assign(Array<number>(length).fill(0), { cursor: 'a' });
  expect(printed(page(2))).toBe("[0, 0, cursor: 'a']");
  expect(printed(page(500))).toMatch(/^\[(?:0, )+… \d+ more\]$/);
});

test('a draft that has been revoked since is shown as it was', () => {
  const { proxy, revoke } = Proxy.revocable({ status: 'draft' }, {});
  expect(printed(proxy, revoke)).toBe("{ status: 'draft' }");
});

test('a class whose name is a method is shown as anonymous', () => {
  class Plugin {
    id = 1;
    static name(): string {
      return 'plugin';
    }
  }
  expect(printed(Plugin)).toBe('[Function anonymous]');
});

test('an object that inherits from an instance is shown with the name of its class', () => {
  class Settings {
    theme = 'light';
  }
  expect(printed(Object.assign(Object.create(new Settings()), { theme: 'dark' }))).toBe(
    "Settings { theme: 'dark' }",
  );
});

test('a patched method is shown as a mock', () => {
  const mailer = { send: (): void => {} };
  spyOn(mailer, 'send', { name: 'mailer' });
  expect(printed(mailer.send)).toBe('[mock mailer.send]');
});

test('an object that refuses to be looked into is not taken for a DOM node', () => {
  const ownKeys = (): never => {
    throw new Error('Access denied.');
  };
  expect(printed(new Proxy({ nodeName: 'worker-1' }, { ownKeys }))).toBe('[Object]');
});

test('the global object is not looked into', () => {
  expect(printed(globalThis)).toBe('[Object]');
});

test("a matcher of your own describes itself with Jasmine's protocol", () => {
  const inCity = {
    asymmetricMatch: (actual: unknown) => actual === 'Ulm',
    jasmineToString: (print: (value: unknown) => string) => `<one of ${print(['Ulm'])}>`,
  };
  differs(inCity, 'Bonn', "expected <one of ['Ulm']>, got 'Bonn'");
});

describe('of the DOM', () => {
  function openWindow(): Window {
    const window = new Window();
    onTestFinished(() => window.happyDOM.close());
    return window;
  }

  test('a node is shown by its tag and the start of its text, on one line', () => {
    const { document } = openWindow();
    const paragraph = (textContent: string) => Object.assign(document.createElement('p'), { textContent });
    expect(printed(paragraph('\n  Save\n    all\n'))).toBe('<p>Save all');
    expect(printed(paragraph('x'.repeat(20)))).toBe(`<p>${'x'.repeat(20)}`);
    expect(printed(paragraph('x'.repeat(21)))).toBe(`<p>${'x'.repeat(20)}…`);
    expect(printed(Object.defineProperty(paragraph(''), 'textContent', { value: null }))).toBe('<p>');
  });

  test('a stub with the prototype of an element is shown by its class', () => {
    expect(printed(Object.create(openWindow().HTMLButtonElement.prototype))).toBe('[HTMLButtonElement]');
  });

  test('a window is not looked into', () => {
    expect(printed(openWindow())).toBe('[Window]');
  });
});
