interface NodeModules {
  events: typeof import('node:events');
  util: typeof import('node:util');
  v8: typeof import('node:v8');
  vm: typeof import('node:vm');
}

export const hasNodeModules: boolean =
  typeof process === 'object' && typeof process.getBuiltinModule === 'function';

/** Only V8 can be told to collect fully and precisely; JavaScriptCore keeps what looks like a pointer on its stack. */
export const hasGarbageCollector: boolean = hasNodeModules && !('bun' in process.versions);

/** Not an import, because the suite also loads in browsers. */
export function node<Name extends keyof NodeModules>(name: Name): NodeModules[Name] {
  return process.getBuiltinModule(name) as NodeModules[Name];
}

export function pause(milliseconds = 0): Promise<void> {
  return new Promise(resolve => setTimeout(resolve, milliseconds));
}

export async function isCollected(reference: WeakRef<object>): Promise<boolean> {
  node('v8').setFlagsFromString('--expose-gc');
  const collect = node('vm').runInNewContext('gc') as () => void;
  // A weak reference holds on until the job that made or read it has ended.
  for (let round = 0; round < 5; round++) {
    await pause();
    collect();
    if (reference.deref() === undefined) return true;
  }
  return false;
}
