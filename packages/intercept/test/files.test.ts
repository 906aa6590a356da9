import { describe, expect, it } from 'vitest';
import { createFilter, type Standing } from '../src/files/filter.ts';
import { checkOptions, type InterceptOptions } from '../src/files/options.ts';

describe('include and exclude', () => {
  const root = '/home/test/node_modules/app';

  it.each<[InterceptOptions, string, Standing]>([
    [{}, 'src/a.ts', 'included'],
    [{}, '.storybook/a.ts', 'included'],
    [{}, '../sibling/src/a.ts', 'included'],
    [{}, 'node_modules/sdk/a.js', 'foreign'],
    [{}, 'packages/a/node_modules/sdk/a.js', 'foreign'],
    [{}, 'src/node_modules_helper.ts', 'included'],
    [{ include: 'src/**' }, 'src/deep/a.ts', 'included'],
    [{ include: 'src/**' }, 'test/a.ts', 'excluded'],
    [{ include: 'src/**' }, '../src/a.ts', 'foreign'],
    [{ include: '../sibling/**' }, '../sibling/a.ts', 'included'],
    [{ include: 'src' }, 'src/a.ts', 'included'],
    [{ include: './src/' }, 'src/a.ts', 'included'],
    [{ include: '<rootDir>/src/*.{ts,js}' }, 'src/a.js', 'included'],
    [{ include: `${root}/src/**` }, 'src/a.ts', 'included'],
    [{ include: '**/*.js' }, 'node_modules/sdk/a.js', 'foreign'],
    [{ include: 'node_modules/sdk' }, 'node_modules/sdk/a.js', 'included'],
    [{ include: 'node_modules/sdk' }, 'node_modules/other/a.js', 'foreign'],
    [{ include: '**/node_modules/sdk/**' }, 'node_modules/.pnpm/sdk@1/node_modules/sdk/a.js', 'included'],
    [{ include: 'node_modules/sdk', exclude: '**/a.js' }, 'node_modules/sdk/a.js', 'foreign'],
    [{ include: 'src', exclude: ['src/generated'] }, 'src/generated/a.ts', 'excluded'],
    [{ exclude: '**/test/**' }, 'src/a.ts', 'included'],
    [{ exclude: '**/test/**' }, '../sibling/test/a.ts', 'foreign'],
  ])('%j makes %s %s', (options, path, standing) => {
    expect(createFilter(checkOptions(options), root)(`${root}/${path}`)).toBe(standing);
  });
});

describe('bad options', () => {
  it.each([
    ['src/**', /must be an object, but are 'src\/\*\*'\.\n\nWrite them like this/],
    [['src/**'], /must be an object/],
    [null, /must be an object/],
    [{ includes: 'src' }, /no option "includes"\.\n\nThe options are include, exclude, functions\./],
    [{ functions: 'yes' }, /functions takes true or false, but was given 'yes'/],
    [{ include: [] }, /include is empty/],
    [{ include: /src/ }, /include takes globs, but was given \/src\//],
    [{ exclude: ['a', ''] }, /exclude takes globs, but was given ''/],
    [{ include: ['src', '!src/a.ts'] }, /negated pattern '!src\/a.ts'\.\n\n.* in exclude/],
  ])('%j is refused', (options, message) => {
    expect(() => checkOptions(options)).toThrow(message);
  });
});
