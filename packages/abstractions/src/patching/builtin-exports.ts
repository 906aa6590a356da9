import { nodeModule } from '../runtime/builtins.ts';
import { shared } from '../runtime/shared.ts';

interface NodeModuleApi {
  readonly builtinModules: readonly string[];
  readonly syncBuiltinESMExports?: () => void;
}

/** While Node copies exports, a patched accessor shows what the tested code would get. */
export const copyingExports: { isOn: boolean } = shared('copyingExports', () => ({ isOn: false }));

/** Whether `target` is what one of Node's own modules exports, such as `fs/promises`. */
export function isBuiltInModule(target: object): boolean {
  const names = nodeModule<NodeModuleApi>('node:module')?.builtinModules ?? [];
  // Only a module that is loaded can be the target, and loading the others would be slow, and print warnings.
  const { moduleLoadList = [] } = nodeModule<{ moduleLoadList?: string[] }>('node:process') ?? {};
  const loaded = new Set(moduleLoadList);
  return names.some(
    name => (name === 'process' || loaded.has(`NativeModule ${name}`)) && nodeModule(name) === target,
  );
}

/** `import { writeFile }` holds a copy of the export, which Node renews on request. */
export function renewNamedImports(): void {
  copyingExports.isOn = true;
  try {
    nodeModule<NodeModuleApi>('node:module')?.syncBuiltinESMExports?.();
  } finally {
    copyingExports.isOn = false;
  }
}
