import Module, { type LoadFnOutput } from 'node:module';

type Load = (url: string, context: object) => LoadFnOutput;
export type RegisterHooks = (hooks: { load?(url: string, context: object, next: Load): LoadFnOutput }) => {
  deregister(): void;
};

/** For each release line, the first version in which these hooks work beside another tool's asynchronous ones. */
const FIRST_SOUND: Record<number, readonly [minor: number, patch: number]> = {
  22: [22, 3],
  24: [11, 1],
  25: [1, 0],
};

export function hasSoundSynchronousHooks(version: string): boolean {
  const [major = 0, minor = 0, patch = 0] = version.split('.').map(part => Number.parseInt(part, 10));
  const first = FIRST_SOUND[major];
  return first ? minor > first[0] || (minor === first[0] && patch >= first[1]) : major >= 26;
}

/** Node's `module.registerHooks`, where it can be relied on. */
export const registerHooks: RegisterHooks | undefined = hasSoundSynchronousHooks(process.versions.node)
  ? (Module as { registerHooks?: RegisterHooks }).registerHooks
  : undefined;
