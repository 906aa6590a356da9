import { nodeModule } from '../../core/runtime/builtins.ts';
import { shared } from '../../core/runtime/shared.ts';
import { isFakedExport } from '../../core/third-party/other-tools.ts';

interface NodeModuleApi {
  readonly builtinModules: readonly string[];
  readonly syncBuiltinESMExports?: () => void;
}

/** While Node copies exports, a patched accessor shows what the tested code would get. */
export const copyingExports: { isOn: boolean } = shared('copyingExports', () => ({ isOn: false }));

type BuiltIn = readonly [name: string, exports: object];

/** Node's list of what it has loaded only grows. */
let loaded: { readonly listLength: number; readonly builtIns: readonly BuiltIn[] } | undefined;

/** What Node's own modules export, by name. Loading the ones that are not loaded would be slow, and print warnings. */
function loadedBuiltIns(): readonly BuiltIn[] {
  const list = nodeModule<{ moduleLoadList?: string[] }>('node:process')?.moduleLoadList ?? [];
  if (loaded?.listLength !== list.length) {
    const names = nodeModule<NodeModuleApi>('node:module')?.builtinModules ?? [];
    const listed = new Set(list);
    loaded = {
      listLength: list.length,
      builtIns: names
        .filter(name => name === 'process' || listed.has(`NativeModule ${name}`))
        .map(name => [name, nodeModule<object>(name)!]),
    };
  }
  return loaded.builtIns;
}

/** Whether `target` is what one of Node's own modules exports, such as `fs/promises`. */
export function isBuiltInModule(target: object): boolean {
  return loadedBuiltIns().some(([, exports]) => exports === target);
}

/**
 * `import { writeFile }` holds a copy of the export, which Node renews on request, for all its modules at once.
 * Another tool's mock would stay in such a copy after its own end, so the copy gets a function that looks it up.
 */
export function renewNamedImports(): void {
  const hidden: { exports: object; key: string; own: PropertyDescriptor }[] = [];
  for (const [name, exports] of loadedBuiltIns()) {
    for (const key of Object.keys(exports)) {
      const own = Reflect.getOwnPropertyDescriptor(exports, key)!;
      if (!isFakedExport(name, own.value)) continue;
      if (Reflect.defineProperty(exports, key, { value: lookingUp(exports, key) }))
        hidden.push({ exports, key, own });
    }
  }
  copyingExports.isOn = true;
  try {
    nodeModule<NodeModuleApi>('node:module')?.syncBuiltinESMExports?.();
  } finally {
    copyingExports.isOn = false;
    for (const { exports, key, own } of hidden) Reflect.defineProperty(exports, key, own);
  }
}

function lookingUp(exports: object, key: string): Function {
  const current = (): Function => Reflect.get(exports, key) as Function;
  return new Proxy(function () {}.bind(undefined), {
    apply: (_, receiver, args): unknown => Reflect.apply(current(), receiver, args),
    construct: (_, args) => Reflect.construct(current(), args) as object,
    get: (_, name): unknown => Reflect.get(current(), name),
  });
}
