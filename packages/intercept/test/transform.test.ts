import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { SourceMap as Reader, type SourceMapPayload } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import MagicString from 'magic-string';
import { describe, expect, it, onTestFinished } from 'vitest';
import type { SourceMap } from '../src/transform/compiler-map.ts';
import { transformWithMapComment } from '../src/transform/map-comment.ts';
import { parse } from '../src/parsing/parse.ts';
import { PRELUDE } from '../src/transform/runtime.ts';
import { transform } from '../src/transform/transform.ts';
import { rewrite } from './realm.ts';

const CALLEES = { callees: true, prelude: false };
const BOTH = { callees: true, prelude: true };

/** Shows each rewritten callee as «callee». */
function marked(code: string): string {
  return code
    .replace(/\(\[true\.\w+,\{\}\.constructor\]\[\+!true\.\w+\]\(/g, '«')
    .replace(/,"[^"]*"\)\)/g, '»');
}

function compile(source: string, helpers: string): { code: string; map: SourceMap } {
  const compiled = new MagicString(source).prepend(helpers);
  return { code: compiled.toString(), map: compiled.generateMap({ source: 'source.ts', hires: 'boundary' }) };
}

function positionOf(word: string, code: string): [line: number, column: number] {
  const lines = code.slice(0, code.lastIndexOf(word)).split('\n');
  return [lines.length - 1, lines.at(-1)!.length];
}

function originOf(word: string, { code, map }: { code: string; map: SourceMap }): unknown[] {
  const reader = new Reader(JSON.parse(JSON.stringify(map)) as SourceMapPayload);
  const entry = reader.findEntry(...positionOf(word, code));
  return 'originalLine' in entry ? [entry.originalLine, entry.originalColumn] : [];
}

describe('syntax', () => {
  it.each([
    ['a.ts', 'new «Map»<string, number>(); new «Set»<string>; new «(A as B)»(); new «A!»(); <T>new «A»'],
    ['a.ts', 'type F = new () => A; interface I { new (a: A): I } enum E { a = new «A»().b }'],
    ['a.mts', '@sealed(new «A») export class B { @field(new «A»()) accessor c = new «A»(); }'],
    ['a.cts', "import A = require('a'); class B { constructor(@inject(new «A»()) private a = new «A») {} }"],
    ['a.tsx', 'const f = <T,>() => <b c={new «A»<T>()}>new A() {new «A»}</b>;'],
    ['a.js', 'export default <>new A {new «A»}</>; await new «A»(); new «import.meta.A»; new «(await a)»'],
    ['a.cjs', 'if (a) return new «A»(010);'],
    ['a.cjs', 'var await = new «A»(new.target); return import("a");'],
    ['a.js', 'for await (const a of new «A») await /b/;'],
    ['a.ts', 'with (a) new «A»(b < c, d > (e));'],
    ['a.vue', 'new «new «A»»; new «new «A»(new «B»)»(new «C»)'],
    ['a.js', '\uFEFF/* 😀 é */ new «A»(\r\n"😀", new «É»)'],
    ['a.js', '#!/usr/bin/env new A\nnew «A»'],
  ])('%s: %s', (file, expected) => {
    const code = rewrite(expected.replace(/[«»]/g, ''), file);
    expect(marked(code)).toBe(expected);
    expect(parse({ code, file })).toHaveProperty('sites');
  });

  it.each(['new A(', 'new A(); }', 'const a: A = new A();'])('passes on what does not parse: %s', code => {
    expect(transform({ code }, 'a.js', BOTH)).toBeUndefined();
  });

  it.each(['const a = 1;', '// a new day\nfunction F() { return new.target; }'])(
    'has nothing to do in %j',
    code => {
      expect(transform({ code }, 'a.js', CALLEES)).toBeUndefined();
    },
  );

  it('rewrites no site twice', () => {
    expect(marked(rewrite(`${rewrite('new A(new (B, C))')}; new D`))).toBe('new «A»(new «(B, C)»); new «D»');
  });

  it('keeps a leading comment with its statement', () => {
    const code = '/* istanbul ignore next */\nnew A();';
    expect(transform({ code }, 'a.js', { callees: false, prelude: true })?.code).toBe(PRELUDE + code);
  });

  it('walks a tree too deep for recursion', () => {
    expect(marked(rewrite(`new A${' + 1'.repeat(3000)}`))).toMatch(/^new «A» \+ 1/);
  });
});

describe('source maps', () => {
  const source = "first('😀', new Outer(new Inner), second);\r\nnew Last().third;";
  const words = ['first', 'second', 'third'];

  it.each(words)('lead from %s to the source', word => {
    const result = transform({ code: source }, 'a.js', BOTH)!;
    expect(originOf(word, result)).toEqual(positionOf(word, source));
    expect(result.code.split('\n')).toHaveLength(2);
  });

  it.each(words)("lead from %s through a compiler's map", word => {
    const result = transform(compile(source, 'helper();\n  '), 'a.ts', BOTH)!;
    expect(originOf(word, result)).toEqual(positionOf(word, source));
  });

  it("lead from every word of long lines through a compiler's map", () => {
    const names = Array.from({ length: 200 }, (_, index) => `word${index}_`);
    const separators = [';', ';', ';', '\n', '\n\nuntouched;\n'];
    const long = names.map((name, index) => `new A(new Map(${name}))${separators[index % 5]}`).join('');
    const result = transform(compile(long, 'new Map;'), 'a.ts', BOTH)!;
    expect(names.map(name => originOf(name, result))).toEqual(names.map(name => positionOf(name, long)));
    expect(marked(result.code).match(/new «Map»/g)).toHaveLength(names.length);
  });

  it("tell a compiler's helpers from the user's code", () => {
    const { code } = transform(compile('new Promise(a);', 'new Promise(b);\n'), 'a.ts', CALLEES)!;
    expect(marked(code)).toBe('new Promise(b);\nnew «Promise»(a);');
  });

  it("cost the user's class nothing when they are stale", () => {
    const { code } = transform(compile('a;', 'new Mailer();\n'), 'a.ts', CALLEES)!;
    expect(marked(code)).toBe('new «Mailer»();\na;');
  });
});

describe('map comments', () => {
  const comment = (reference: string) => `\n//${'#'} sourceMappingURL=${reference}\n`;
  const compiled = compile('new A(last);', 'helper();\n');
  const json = JSON.stringify(compiled.map);

  function inlineResult(reference: string, file = '/a.js') {
    const { code } = transformWithMapComment({ code: compiled.code + comment(reference) }, file, CALLEES)!;
    const [bare, encoded, ...rest] = code.split(/\/\/# sourceMappingURL=(?:.*base64,)?/);
    expect(rest).toEqual([]);
    return { code: bare!, map: JSON.parse(Buffer.from(encoded!, 'base64').toString()) as SourceMap };
  }

  it.each([
    `data:application/json;base64,${Buffer.from(json).toString('base64')}`,
    `data:application/json,${encodeURIComponent(json)}`,
  ])('are read inline, and replaced: %#', reference => {
    expect(originOf('last', inlineResult(reference))).toEqual([0, 6]);
  });

  it('are read from a file, whose folder its sources are relative to', () => {
    const folder = mkdtempSync(join(tmpdir(), 'intercept-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    mkdirSync(join(folder, 'maps'));
    writeFileSync(join(folder, 'maps/a.map'), JSON.stringify({ ...JSON.parse(json), sourceRoot: 'src' }));
    const result = inlineResult('maps/a.map', join(folder, 'a.js'));
    expect(result.map.sources).toEqual([pathToFileURL(join(folder, 'maps/src/source.ts')).href]);
    expect(originOf('last', result)).toEqual([0, 6]);
  });

  it.each(['missing.map', 'data:application/json;base64,AAAA', 'data:,%7B%7D'])(
    'count as none if %s',
    reference => {
      expect(originOf('last', inlineResult(reference))).toEqual([1, 6]);
    },
  );
});
