import { createContext, runInContext } from 'node:vm';
import { describe, expect, it } from 'vitest';
import { LOOK_UP, PRELUDE } from '../src/transform/runtime.ts';
import { transform } from '../src/transform/transform.ts';
import { hostedRealm, outcomeOf, rewrite } from './realm.ts';

const CLASSES = `
  const log = [], note = value => (log.push(String(value).slice(0, 7)), value);
  class A { constructor(...args) { this.args = args; this.target = new.target.name; } }
  const space = { A, nothing: undefined, get Read() { return note(A); } };
`;

const WORKING = {
  'arguments and spreads': 'new A(1, ...[2, 3])',
  'no parentheses': '[new A, new A instanceof A]',
  'no space': 'new(A)(1)',
  'comments in between': 'new /* a */ A // b\n (1)',
  'a member of the result': 'new space.A(1).args',
  'a computed callee, evaluated once and first': "[new (note(space))[note('Read')](note(1), note(2)), log]",
  'a sequence': '[new (note(0), A)(), log]',
  'a callee that the arguments reassign': 'let B = A; new B(B = null)',
  'a subclass': 'class B extends A { constructor() { super(1); } } new B()',
  'new.target as the callee':
    'class B { constructor(n) { this.next = n && new new.target(n - 1); } } new B(2)',
  'this and super':
    'class B { static C = A } class D extends B { static m() { return [new this, new super.C]; } } D.m()',
  'a private callee': 'class B { static #C = A; static m() { return new this.#C(1); } } B.m()',
  'an anonymous class, which gets no name': 'new class extends A {}',
  'a function expression': 'new function () { this.a = new A; }',
  'new of new': 'function F() { return A; } [new new F, new new F()(1)]',
  'a tagged template': 'const tag = () => A; new tag`x`(1)',
  'yield in callee and arguments':
    'const g = (function* () { return new (yield)(yield); })(); g.next(); g.next(A); g.next(5)',
  'a bound class': 'new (A.bind(null, 1))(2)',
  'a Proxy, whose traps see no more': `
    const traps = new Proxy({}, { get: (_, trap) => void note(trap) });
    [new (new Proxy(A, traps))(), log]`,
  'a line that starts with new, after no semicolon': 'let b = A\nnew b(1)',
  'shadowed globals': '((globalThis, Object, Boolean, Reflect, undefined) => new A(1))(null)',
  'a with block':
    '{ const seen = new Proxy({}, { has: (_, name) => void note(name) }); with (seen) new A; } log',
  'replaced built-ins': `
    for (const [owner, name] of [[WeakSet.prototype, 'has'], [WeakSet.prototype, 'add'], [globalThis, 'Proxy'],
      [globalThis, 'Object'], [Reflect, 'construct']])
      owner[name] = () => note(name);
    [new A(1), log]`,
  'text that only looks like new': "['new A', `new A ${new A().target}`, /new A/.source, { new: 1 }.new]",
  'non-ASCII text and CRLF': "const é = A;\r\n['😀', new é('😀'),\r\nnew space['\\u0041']('\u2028')]",
};

describe.each(Object.entries(WORKING))('%s', (_, source) => {
  const script = `${CLASSES}${source}`;

  it('behaves as before, in a hosted realm and in any other', () => {
    const before = outcomeOf(script);
    expect(before).toMatch(/^[[{]/);
    expect(outcomeOf(rewrite(script), hostedRealm())).toBe(before);
    expect(outcomeOf(rewrite(script))).toBe(before);
  });

  it('reaches the hook', () => {
    const callees: unknown[] = [];
    outcomeOf(
      rewrite(script),
      hostedRealm(callee => (callees.push(callee), callee)),
    );
    expect(callees).not.toEqual([]);
  });
});

describe('what is not a constructor', () => {
  it.each([
    'note',
    'space',
    'undefined',
    'null',
    '5',
    "'text'",
    'this',
    'Symbol',
    'Math.max',
    'space.nothing',
    'space.nothing.deeper',
    'undeclared',
    "space['no\u2028thing']",
    'space[0]',
    'space[log.length]',
    '(space?.nothing)',
    '(space?.[0])',
    '(0, space.nothing)',
    '(note(space).nothing)',
    '(space.nothing || null)',
    '(space ? null : A)',
    '(() => {})',
    '(async function () {})',
    'new A()',
  ])('fails as before, after the same arguments: new %s', callee => {
    const script = `${CLASSES} try { new ${callee}(note(1)); } catch (e) { [String(e), e instanceof TypeError, log]; }`;
    expect(outcomeOf(script)).toContain('Error: ');
    expect(outcomeOf(rewrite(script), hostedRealm())).toBe(outcomeOf(script));
  });

  it('names a private member as before', () => {
    const script = 'class B { #C; made = new this.#C(); } new B()';
    expect(outcomeOf(rewrite(script), hostedRealm())).toBe(outcomeOf(script));
    expect(outcomeOf(script)).toMatch(/#C.? is not a constructor$/);
  });

  it('has the same top frame', () => {
    const script =
      "function make(C) {\n  return new C();\n}\ntry { make(); } catch (e) { e.stack.split('\\n')[1]; }";
    expect(outcomeOf(script)).toMatch(/at make .*:2:10/);
    expect(outcomeOf(rewrite(script), hostedRealm())).toBe(outcomeOf(script));
  });

  it('is still a TypeError in a realm without the look-up', () => {
    expect(outcomeOf(rewrite('new undefined()'))).toMatch(/^TypeError: .* is not a constructor$/);
  });
});

describe('the hook', () => {
  it('decides what is constructed, wherever globalThis is shadowed', () => {
    class Fake {
      readonly isFake = true;
    }
    const script = 'class Real {} (globalThis => new Real())(undefined)';
    expect(
      outcomeOf(
        rewrite(script),
        hostedRealm(() => Fake),
      ),
    ).toBe('{"isFake":true}');
  });
});

describe('the prelude', () => {
  it('switches the transform on without an enumerable global', () => {
    const script = `${PRELUDE} [__semanticMockingIntercept, Object.keys(globalThis), Object.keys(Boolean.prototype)]`;
    expect(outcomeOf(script)).toBe('[true,[],[]]');
  });

  it('sets a realm up once', () => {
    const realm = createContext();
    const lookUp = (): unknown => runInContext(`${PRELUDE} true.${LOOK_UP}`, realm);
    const first = lookUp();
    expect(first).toBeTypeOf('function');
    expect(lookUp()).toBe(first);
  });

  it.each([
    ["'use strict';", true],
    ["'use strict'\n", true],
    ["// why\n'use other'; 'use strict' // why\n", true],
    ["#!/usr/bin/env node\r\n'use strict'\r\n", true],
    ["\uFEFF'use strict'\n", true],
    ['#!/usr/bin/env node\n', false],
    ['\uFEFF', false],
    ["('use strict');", false],
  ])('leaves the strictness of %j', (start, isStrict) => {
    const code = `${start}var is = [function () { return !this; }(), globalThis.__semanticMockingIntercept]; is`;
    const result = transform({ code }, 'file.js', { callees: false, prelude: true });
    expect(outcomeOf(result!.code)).toBe(`[${isStrict},true]`);
  });
});
