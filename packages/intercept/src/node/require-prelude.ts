import { asLiteral } from '../transform/runtime.ts';
import type { Settings } from './settings.ts';

/** A quick test that spares most of Vitest's workers the loading of the transform. */
export function mayRequire(code: string): boolean {
  return /\b(?:require|createRequire)\s*\(/.test(code);
}

/** A statement that has Node's own `require` rewrite the project's files. It does nothing in a browser. See `PRELUDE`. */
export function requirePrelude(hookFile: string, settings: Settings): string {
  const file = asLiteral(hookFile);
  const body = `globalThis.process?.getBuiltinModule?.('module')?.createRequire(${file})(${file}).hook(${JSON.stringify(settings)});`;
  return `/* istanbul ignore next */true.constructor.constructor(${asLiteral(body)})();`;
}
