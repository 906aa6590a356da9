import { describe, expect, it } from 'vitest';
import { LIMITS } from '../src/parsing/limits.ts';
import { isShallow } from '../src/parsing/nesting.ts';
import { outlineInOwnProcess } from '../src/parsing/own-process.ts';
import { parse } from '../src/parsing/parse.ts';
import { aroundCallee, PRELUDE } from '../src/transform/runtime.ts';
import { transform } from '../src/transform/transform.ts';
import { rewrite } from './realm.ts';

const REWRITTEN = `new ${aroundCallee('A').join('A')};`;

/** What comes before, in the middle of and after each level. */
const NESTINGS: Record<string, readonly [open: string, middle: string, close: string, file?: string]> = {
  'a sum': ['a + ', 'a', ''],
  'a chain of calls': ['', 'a', '.b()'],
  'tagged templates': ['', 'a', '`b`'],
  'a callee': ['new ', 'a', ''],
  'prefix operators': ['typeof !', 'a', ''],
  assignments: ['a =\n', 'a', ''],
  conditions: ['a ? b : ', 'c', ''],
  arrows: ['a => ', 'a', ''],
  labels: ['a: ', ';', ''],
  'else if': ['if (a) b, c; else ', ';', ''],
  parentheses: ['(', 'a', ')'],
  functions: ['(function () {', '', '})'],
  classes: ['(class { a = ', '1', '})'],
  templates: ['`a${', 'a', '}`'],
  'arrays with closers in text': ['["]", /[\\]]/, `]`, /* ] */ // ]\n', 'a', ']'],
  JSX: ['<a>, &amp; ', '', '</a>'],
  'type arguments': ['f<A, ', 'A', '>', 'a.ts'],
};

describe.each(Object.entries(NESTINGS))('%s', (_kind, [open, middle, close, file = 'a.js']) => {
  const nested = (levels: number) =>
    `new A;${file === 'a.ts' ? 'let a: ' : ''}${open.repeat(levels)}${middle}${close.repeat(levels)}`;

  it('is transformed as deep as it is parsed in the process, and as deep as the limits promise', () => {
    let levels = 1000;
    while (!isShallow(nested(levels))) levels--;
    for (const code of [nested(levels), nested(LIMITS.brackets)]) {
      expect(rewrite(code, file).slice(0, REWRITTEN.length)).toBe(REWRITTEN);
    }
  });

  it('is refused beyond the limits', () => {
    expect(() => rewrite(nested(60_000), file)).toThrow(
      /a\.[jt]s .* 50,000.*\.\n\nSplit the file, or .* exclude/,
    );
  });
});

describe('the limits', () => {
  const sum = (terms: number) => `new A;a${'+a'.repeat(terms - 1)}`;

  it('count the levels of the tree', () => {
    expect(rewrite(sum(LIMITS.levels - 2))).toContain(REWRITTEN);
    expect(() => rewrite(sum(LIMITS.levels - 1))).toThrow(
      'nests 50,001 levels deep, and the limit is 50,000.',
    );
  });

  it('count the characters', () => {
    const ofLength = (length: number) => `new A;/*${'. '.repeat(length / 2 - 5)}*/`;
    expect(rewrite(ofLength(LIMITS.characters)).startsWith(REWRITTEN)).toBe(true);
    expect(() => rewrite(`${ofLength(LIMITS.characters)};`)).toThrow(
      'file.js has 16,000,001 characters, and the limit is 16,000,000.',
    );
  });

  it.each([
    ['brackets that never close', `new A;${'('.repeat(1_000_000)}`],
    [
      'short sums, each the first term of the next',
      `new A;${'('.repeat(400)}a${`${'+a'.repeat(200)})`.repeat(400)}`,
    ],
    ['a sum after a quote that is no string', `new A;if (a) /'/;${sum(60_000)}`],
  ])('hold for %s', (_kind, code) => {
    expect(() => rewrite(code)).toThrow('50,000');
  });

  it('allow a callee that is deeper than the stack', () => {
    expect(rewrite(`new A;new (a${'.b'.repeat(20_000)})`)).toContain('"(intermediate value).b.b');
  });

  it('let a file pass that is excluded or has no new', () => {
    const code = sum(60_000);
    expect(transform({ code }, 'a.js', { callees: false, prelude: true })).toBeUndefined();
    expect(transform({ code: code.slice(4) }, 'a.js', { callees: true, prelude: true })).toBeUndefined();
  });
});

describe('parsing in another process', () => {
  it.each(["'use strict'; new (a.b['😀'])(new new C, 1n, /é/, [, 1])", '', 'new A('])(
    'gives the same for %j',
    code => {
      expect(outlineInOwnProcess({ code, file: 'a.js' })).toEqual(parse({ code, file: 'a.js' }));
    },
  );

  it('keeps directives first', () => {
    const { code } = transform({ code: `'use strict';a${'+a'.repeat(2000)}` }, 'a.js', {
      callees: true,
      prelude: true,
    })!;
    expect(code).toContain(`'use strict';;${PRELUDE}a+a`);
  });

  it.each([
    'const a = new A(b / c, (d) / e, f++ / g);\n',
    'a(/["(/]\\/`/g, "\\"[", \'{\\\r\n\'); // (\n/* " */',
    'a = `(\\`$${b(`${{ c }}`)}[`;',
    'function é(a) { if (a < 1) return /\\)/; else return <b c={a} />; };',
  ])('is not needed for a long file of %j', statement => {
    expect(isShallow(statement.repeat(2000))).toBe(true);
  });
});
