import { it } from 'vitest';
import { USUAL_SET_UP } from '../../src/suites.ts';
import { expectAllPassed, type Installed } from './installed.ts';

const tsJest = (target: string) => [
  'ts-jest',
  // The published types have a test of their own, and checking them here would take most of the time.
  { tsconfig: { target, module: 'commonjs', isolatedModules: true } },
];
const swc = (target: string) => ['@swc/jest', { jsc: { target, parser: { syntax: 'typescript' } } }];
const babel = (targets: object) => [
  'babel-jest',
  { presets: [['@babel/preset-env', { targets }], '@babel/preset-typescript'] },
];

// TypeScript compiles #private for ES2015 at the oldest.
const TRANSFORMS = {
  'ts-jest, ES2015': tsJest('es2015'),
  '@swc/jest, ES5': swc('es5'),
  '@swc/jest, ES2015': swc('es2015'),
  'babel-jest, ES5': babel({ ie: '11' }),
  'babel-jest, Node 6': babel({ node: '6' }),
};

export function testCompilers({ run }: Installed) {
  it.for(Object.entries(TRANSFORMS))('%s', async ([, transform]) => {
    const config = { transform: { '\\.ts$': transform } };
    const files = ['compiled/classes.test.ts'];
    expectAllPassed(await run({ runner: 'Jest', files, setUp: USUAL_SET_UP.Jest, config }), 3);
  });
}
