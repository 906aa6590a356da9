import { createContext } from 'node:vm';
import { describe, expect, it } from 'vitest';
import { parse } from '../src/parsing/parse.ts';
import { outlineInOwnProcess } from '../src/parsing/own-process.ts';
import { transform } from '../src/transform/transform.ts';
import { functionsRealm, outcomeOf, rewriteFunctions as rewrite } from './realm.ts';

const EDITS = { callees: true, prelude: false, functions: true };

/** A realm as a host leaves it. With `spy`, the core's side is there too: it swaps a function named `rate`. */
function realm(spy?: 'on rate' | 'on another function') {
  const context = functionsRealm();
  const spies = {
    concern: (value: unknown) =>
      spy === 'on rate' &&
      typeof value === 'function' &&
      Object.getOwnPropertyDescriptor(value, 'name')?.value === 'rate',
    standInFor: () => standIn,
    watch: () => false,
  };
  const standIn = () => 'spied';
  if (spy) context['__semanticMockingFunctions'].spies = spies;
  return context;
}

const SHARED = `
  const log = [], note = value => (log.push(typeof value === 'string' ? value : typeof value), value);
  function rate() { 'use strict'; return [typeof this, ...arguments]; }
  const space = { rate, nothing: undefined, inner: { rate }, get read() { return note(rate); } };
  const nothing = undefined, five = 5;
`;

const UNCHANGED = {
  receivers: '[rate(1), space.rate(2), (space.rate)(3), (0, space.rate)(4), space.inner.rate(5)]',
  'a primitive receiver':
    "const text = 'a'; String.prototype.kind = function () { 'use strict'; return typeof this; }; text.kind()",
  'the order of evaluation': "[space[note('read')](note('argument')), log]",
  'a getter, which runs once': '[space.read(), [space.read].length, log]',
  'a proxy, whose traps see no more': `
    const traps = new Proxy({}, { get: (_, trap) => void note(trap) });
    const owner = new Proxy({ rate: new Proxy(rate, traps) }, traps);
    [owner.rate(1), log]`,
  'a callee that the arguments reassign': 'let f = rate; [f((f = null)), f]',
  'a shadowing name': '((rate, space) => [rate(1), space.rate()])(String, { rate: () => 7 })',
  'a live binding': 'let f = () => 1; const g = () => f(); [g(), (f = () => 2, g())]',
  'the temporal dead zone': 'late(); const late = () => 1;',
  'a name that the function itself declares later': 'function f() { const f = 1; return f; } f()',
  'tagged templates':
    'const tag = parts => parts; const at = () => tag`a`; [rate`a${rate}`, space.rate`b`, at() === at()]',
  'new of a tagged template': 'const tag = () => Array; new tag`x`(2)',
  'optional calls': '[rate?.(1), nothing?.(note("no")), space.nothing?.(note("no")), space?.rate?.(2), log]',
  'optional chains': '[nothing?.a(note("no")).b, nothing?.a.b(), nothing?.a?.b(), (space?.rate)(1), log]',
  'a direct eval': 'const code = "local"; (function () { const local = 3; return eval(code); })()',
  'a with block': '{ const scope = { rate }; with (scope) log.push(rate()); } log',
  'lines with no semicolons': 'let a = rate\nrate(1)\nspace.rate(2)\na = log\nrate`x`\na.length',
  'lines that end where nothing can follow': `
    let n = 0
    const make = () => () => {}
    [1].forEach(note)
    const next = () => n++ // (
    (function () { note('ran') })()
    const isSame = five === n++
    ;[log, next(), isSame, five === n++ /* ( */ ]`,
  'a sequence in a switch': 'switch (note("a"), five) { case note("b"), five: note("five"); } log',
  'no spaces': 'const f=()=>{return(rate)(1)};[f(),typeof(rate)(),five/rate().length]',
  directives:
    'function f() { "use strict"\n return this === undefined; } function g(){"use strict"} [f(), g()]',
  'empty and short bodies':
    'function f() {} const g = () => ({}), h = () => () => rate; [f(), g(), h()() === rate]',
  'names of functions':
    'const a = () => {}, b = { a, c: () => {}, d() {} }; [a.name, b.c.name, b.d.name, a.length]',
  shorthands:
    'const __proto__ = rate; [Object.keys({ rate, __proto__ }), (({ f = rate }) => f === rate)({})]',
  'yield and spreads':
    'const g = (function* () { return space[yield](...(yield)); })(); g.next(); g.next("rate"); g.next([1])',
  comparisons:
    'switch (space.rate) { case five: break; case rate: note("same"); } [rate === space.rate, five == "5", log]',
  'private and inherited methods': `
    class A { kind() { return typeof this; } }
    class B extends A { #f = rate; #none; #g() { return this.#f(1); }
      run(other, absent) { return [this.#g(), other.#f(2), super.kind(), super['kind'](), this.#f\`a\`, this.#none?.().a.b(),
        absent?.#f(note('no')).a(), other?.#f().concat(1), [other][0].#none?.().a(), super.kind?.().trim()]; } }
    [new B().run(new B()), log]`,
  classes:
    'const mix = base => base; class A extends mix(Array) { static #f = rate; static g = A.#f(1); } A.g',
  'call, apply and bind': '[rate.call(1, 2), rate.apply("a", [3]), rate.bind(true)(4)]',
  'shadowed globals': '((globalThis, Object, Proxy, Function, undefined) => [rate(1), space.rate()])(null)',
  'replaced built-ins': `
    for (const [owner, name] of [[Function.prototype, 'call'], [Function.prototype, 'bind'], [globalThis, 'Proxy'],
      [WeakMap.prototype, 'set'], [Reflect, 'apply']])
      owner[name] = () => note(name);
    [space.rate(rate), log]`,
};

const FAILING = {
  'five(note("argument"))': 'five is not a function',
  'five?.()': 'five is not a function',
  'space.nothing()': 'space.nothing is not a function',
  'space.inner[five]()': 'space.inner[five] is not a function',
  '(0, space.nothing)()': '(0 , space.nothing) is not a function',
  'space?.nothing.rate()': "Cannot read properties of undefined (reading 'rate')",
  'new (class { #a; b() { this.#a(); } })().b()': 'this[#a] is not a function',
  'new Map().nothing()': '(intermediate value).nothing is not a function',
  'space[-five][`a${five}`]()': "Cannot read properties of undefined (reading 'a5')",
  'space[-five]()': 'space[(-five)] is not a function',
  'space[`a${five}`]()': 'space[five] is not a function',
  '[...five]': 'five is not iterable',
  'nothing`a`': 'nothing is not a function',
  'space.nothing.rate()': "Cannot read properties of undefined (reading 'rate')",
  'for (const each of five);': 'five is not iterable',
  'const { a } = nothing;': "Cannot destructure property 'a' of 'nothing' as it is undefined.",
};

describe('code with no spy on its functions', () => {
  it.each(Object.entries(UNCHANGED))('keeps %s', (_, code) => {
    const expected = outcomeOf(SHARED + code);
    expect(expected).not.toMatch(/^(?:Syntax|Type)Error/);
    const rewritten = rewrite(SHARED + code);
    expect(outcomeOf(rewritten, realm())).toBe(expected);
    expect(outcomeOf(rewritten, realm('on another function'))).toBe(expected);
  });

  it.each(Object.entries(FAILING))('fails in the same words: %s', (code, message) => {
    expect(outcomeOf(SHARED + code)).toBe(`TypeError: ${message}`);
    expect(outcomeOf(rewrite(SHARED + code), realm())).toBe(`TypeError: ${message}`);
  });

  it('evaluates the arguments before it finds that the callee is none', () => {
    const code = `${SHARED} try { five(note('a')); } catch {} try { space.nothing(note('b')); } catch {} log`;
    expect(outcomeOf(rewrite(code), realm())).toBe('["a","b"]');
  });

  it('adds no frame to a stack, and keeps the names of the frames', () => {
    const code = `const space = { inner() { return new Error().stack.match(/at [\\w.]+/g).slice(0, 3); } };
      function middle() { return space.inner(); } const outer = () => middle(); outer()`;
    expect(outcomeOf(rewrite(code), realm())).toBe('["at Object.inner","at middle","at outer"]');
  });

  it('sets up its own realm, once', () => {
    const { code } = transform({ code: `${SHARED} five()` }, 'file.js', { ...EDITS, prelude: true })!;
    const context = createContext();
    expect(outcomeOf(`{${code}}`, context)).toBe('TypeError: five is not a function');
    const { __semanticMockingFunctions: first } = context;
    expect(outcomeOf(`{${code}}`, context)).toBe('TypeError: five is not a function');
    expect([first, context['__semanticMockingFunctions'] === first]).toEqual([expect.anything(), true]);
  });

  it('runs in a realm that has no look-ups', () => {
    const code = `${SHARED} [rate(five), space.rate(nothing), rate === space.rate, { five }, nothing?.(), nothing?.a()]`;
    expect(outcomeOf(rewrite(code), createContext())).toBe(outcomeOf(code));
  });
});

describe('a function with a spy', () => {
  it.each([
    'rate()',
    'space.inner.rate()',
    "space['ra' + 'te']()",
    '(0, space.rate)()',
    '(nothing ?? rate)()',
    'space?.rate?.()',
    'rate?.()',
    'rate`a`',
    'rate.call()',
    '[0].map(rate)[0]',
    '[0].map(five ? space.rate : nothing)[0]',
    '(() => rate)()()',
    '(() => { const { rate: taken } = space; return taken(); })()',
    '(() => { let local; local ??= rate; return local(); })()',
    '((get) => get().rate())(() => space)',
    '({ space })?.space.inner.rate()',
    '(space?.rate)()',
    'Reflect.apply(space.rate, null, [])',
    '[0].map(...Object.values(space.inner))[0]',
    '[0].map(Reflect.get(space, "rate"))[0]',
    '({ __proto__: space, run() { return super.rate(); } }).run()',
    'new (class { #kept; constructor() { ({ rate: this.#kept } = space); } run() { return this.#kept(); } })().run()',
    '(Math => Math.rate())(space)',
    'new (class { field = rate; })().field()',
    '(function* () { yield rate; })().next().value()',
    '(({ rate: given }) => given())({ rate })',
    '((given = space) => given.rate())()',
    '(() => { const given = space.nothing ?? space; return given.inner.rate(); })()',
    '(() => { const merged = { ...space }; return merged.rate(); })()',
    'new (class { #given = space; run() { return this.#given.rate(); } })().run()',
    'new (class { constructor(given = space) { this.kept = given; } run() { return this.kept.rate(); } })().run()',
  ])('is reached by %s', code => {
    expect(outcomeOf(rewrite(SHARED + code), realm('on rate'))).toBe('"spied"');
  });

  it.each([
    ['a function around the file', '(() => { function rate() {} return [rate].length && rate(); })()'],
    [
      'a require further in',
      'const require = () => ({ rate() {} }); { for (const _ of [1]) { const m = require(); m.rate(); } }',
    ],
  ])('is reached in %s', (_, code) => {
    expect(outcomeOf(rewrite(code), realm('on rate'))).toBe('"spied"');
  });
});

it.each([
  ['const kept = _util.default.promisify(rate);', true],
  ['const kept = _.memoize(rate);', true],
  ['class Till { static kept = [rate]; }', true],
  ['const kept = rate.bind(null);', true],
  ['class Till { kept = [rate]; }', false],
  ['spyOnFunction(rate);', false],
  ['const vi = { mocked() {} }, typed = vi.mocked(rate);', false],
  ['try { class Kept extends rate {} } catch {}', true],
  ['(function later() { return [rate]; })();', false],
])('notes whether a copy is kept at load: %s', (code, isKept) => {
  const tools =
    'const _ = { memoize() {} }, _util = { default: { promisify() {} } }, spyOnFunction = () => {}, rate = parseInt;';
  const noted = outcomeOf(`${rewrite(tools + code)}; __semanticMockingFunctions.fileThatKept(rate)`, realm());
  expect(noted).toBe(isKept ? '"file.js"' : undefined);
});

describe('what is left as it is', () => {
  it.each([
    'const a = require("a"), b = 1; module.exports = { a, b, c: a.c };',
    'var a = require("a"); exports.b = a.b; exports.default = a;',
    'var a = require("a"); Object.defineProperty(exports, "b", { enumerable: true, get: function () { return a.b; } });',
    'var tslib = require("tslib"); tslib.__exportStar(require("a"), exports);',
    'var _a = require("a"); Object.keys(_a).forEach(function (key) { if (key === "default" || key === "__esModule") return; exports[key] = _a[key]; });',
    'import a from "a"; export { a }; export default a;',
    'import { Inject, TOKEN } from "a"; @Inject(TOKEN) class A {}',
    'Math.max(1, 2); /a/.test(""); import.meta.hot.accept(); import("a"); require(String);',
  ])('%s', code => {
    expect(rewrite(code)).toBe(code);
  });

  it('is a file that was rewritten already', () => {
    expect(transform({ code: rewrite(SHARED) }, 'file.js', EDITS)).toBeUndefined();
  });

  it('is every function without the option', () => {
    expect(
      transform({ code: `${SHARED} rate()` }, 'file.js', { callees: true, prelude: false }),
    ).toBeUndefined();
  });
});

it('finds the same in a process of its own', () => {
  const source = {
    code:
      SHARED +
      Object.values(UNCHANGED)
        .map(code => `{${code}\n}`)
        .join(''),
    file: 'a.js',
    withFunctions: true,
  };
  const outline = parse(source);
  expect(outline).toHaveProperty('functions.uses.100');
  expect(outlineInOwnProcess(source)).toEqual(outline);
});

it('leaves arrays alone until there is a spy, and then shows them nothing new', () => {
  const members = 'Reflect.ownKeys(Array.prototype).length';
  expect(outcomeOf(members, realm())).toBe(outcomeOf(members));
  const reads = 'const keys = []; for (const key in [1]) keys.push(key); [keys, [1][-1], [1][1], [1].at(-1)]';
  expect(outcomeOf(rewrite(reads), realm('on rate'))).toBe(outcomeOf(reads));
});

it('keeps TypeScript and JSX valid', () => {
  const code = `import { rate, type Rate } from 'a'; enum Kind { A = 1 } declare function later(): void;
    const f = <T,>(a: T): T => (rate as Rate)<T>(rate!, Kind.A); export const page = <a onClick={rate}>{rate()}</a>;`;
  const rewritten = rewrite(code, 'a.tsx');
  expect(rewritten.match(/true\.__sm/g)).toHaveLength(6);
  expect(parse({ code: rewritten, file: 'a.tsx' })).toHaveProperty('sites');
});
