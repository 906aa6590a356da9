import { createContext, runInContext, type Context } from 'node:vm';
import { RUNTIME } from '../src/transform/runtime.ts';
import { transform } from '../src/transform/transform.ts';

export function rewrite(code: string, file = 'file.js'): string {
  const result = transform({ code }, file, { callees: true, prelude: false });
  if (!result) throw new Error(`Nothing was transformed in: ${code}`);
  return result.code;
}

/** A fresh realm as a host leaves it, with the hook that the core defines while something is pending. */
export function hostedRealm(hook?: (callee: unknown) => unknown): Context {
  const realm = createContext({ __semanticMockingNew: hook });
  runInContext(`(() => { ${RUNTIME} })();`, realm);
  return realm;
}

/** What a script gives or throws, in a form that compares across realms. */
export function outcomeOf(code: string, realm: Context = createContext()): string | undefined {
  try {
    return JSON.stringify(runInContext(code, realm));
  } catch (error) {
    return String(error);
  }
}
