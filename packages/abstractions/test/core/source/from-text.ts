import { runInThisContext } from 'node:vm';

/** What these statements return. They are given as text, so that no compiler changes their source. */
export function run(statements: string): unknown {
  return runInThisContext(`(() => { ${statements} })()`);
}
