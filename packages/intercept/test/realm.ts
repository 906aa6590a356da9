import { createContext, runInContext, type Context } from 'node:vm';
import { FUNCTION_RUNTIME } from '../src/transform/function-runtime.ts';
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

export function rewriteFunctions(code: string, file = 'file.js'): string {
  return transform({ code }, file, { callees: true, prelude: false, functions: true })?.code ?? code;
}

/** The same realm, with the option `functions`. */
export function functionsRealm(): Context {
  const realm = hostedRealm();
  runInContext(`(() => { ${FUNCTION_RUNTIME} })();`, realm);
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
