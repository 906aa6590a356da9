// Node gives the last word to the hook that was registered last. A compiler such as tsx may read a file
// itself, and Node runs the CommonJS that a hook gives without `_compile`. So the transform has to be the
// last hook, whatever the order of the flags, and it registers again after every other.
import Module, { syncBuiltinESMExports } from 'node:module';
import { rewriteLoaded, type Rewriter } from './rewriter.ts';
import type { Settings } from './settings.ts';
import type { RegisterHooks } from './synchronous-hooks.ts';

export function hookSynchronously(registerHooks: RegisterHooks, rewrite: Rewriter): void {
  const registerOwn = (): ReturnType<RegisterHooks> =>
    registerHooks({ load: (url, context, next) => rewriteLoaded(rewrite, url, next(url, context)) });
  let own = registerOwn();
  afterEachCallOf('registerHooks', () => {
    own.deregister();
    own = registerOwn();
  });
}

export function hookAsynchronously(hooks: URL, settings: Settings): void {
  const { register } = Module;
  const registerOwn = (): void => register(hooks.href, { data: settings });
  registerOwn();
  afterEachCallOf('register', registerOwn);
}

function afterEachCallOf(name: 'register' | 'registerHooks', action: () => void): void {
  const watched = new Proxy(Reflect.get(Module, name) as Function, {
    apply(original, receiver, args): unknown {
      const result: unknown = Reflect.apply(original, receiver, args);
      action();
      return result;
    },
  });
  Reflect.set(Module, name, watched);
  syncBuiltinESMExports();
}
