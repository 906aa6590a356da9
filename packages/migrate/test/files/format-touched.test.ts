import { format, type Options } from 'prettier';
import { expect, test } from 'vitest';
import { formatTouched } from '../../src/files/format-touched.ts';

const LONG = 'mock.when(m => m.find(1)).returns(2);';

function formatted(before: string, after: string, options: Options = {}) {
  const settings = { parser: 'typescript', printWidth: 30, arrowParens: 'avoid', ...options } as const;
  return formatTouched('a.ts', before, after, text => format(text, settings));
}

test('a formatted file stays formatted, also between statements', async () => {
  const before = 'a();\n\nold();\n\nb();\n';
  expect(await formatted(before, 'a();\n\n\nb( 1 );\n')).toBe('a();\n\nb(1);\n');
});

test('in an unformatted file only the changed statement is formatted, at its own depth', async () => {
  const around = (statement: string) =>
    `it( 'x', ()=>{\n\tkeep( 1 )\n\t${statement} // why\n\n\n\tkeep( 2 )\n})`;
  expect(await formatted(around('old();'), around('m.when(m=>m.find(1111111)).returns(2222222);'))).toBe(
    around('m.when(m =>\n\t  m.find(1111111),\n\t).returns(2222222);'),
  );
});

test('a changed heading leaves the body below it alone', async () => {
  const withType = (type: string) => `function f(a: ${type}) {\n  keep( 1 )\n}\n`;
  expect(await formatted(withType('Old'), withType('New'))).toBe(withType('New'));
});

test('a changed member of a class is formatted', async () => {
  const around = (member: string) => `class A {\n  keep  =  1;\n  ${member}\n}\n`;
  expect(await formatted(around('a = 1;'), around('a=mock( );'))).toBe(around('a = mock();'));
});

test('a line under a directive is not wrapped, and the others are', async () => {
  const around = (first: string, second: string) =>
    `it(() => {\n  // @ts-expect-error\n  ${first}\n  ${second}\n});\n`;
  expect(await formatted(around('a();', 'b();'), around(LONG, LONG))).toBe(
    around(LONG, 'mock\n    .when(m => m.find(1))\n    .returns(2);'),
  );
});

test('the lines of a template keep their depth', async () => {
  const around = (name: string) => `{\n      ${name}(\`a\n  b\`);\n}\n`;
  expect(await formatted(around('old'), around('now'))).toBe(around('now'));
});

test('a statement keeps a semicolon that its neighbour needs', async () => {
  const around = (statement: string) => `${statement}\n(keep  ||  other)();\n`;
  const result = await formatted(around('old();'), around(LONG), { semi: false, printWidth: 80 });
  expect(result).toBe(around(LONG));
});
