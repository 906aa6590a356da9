import { asLiteral } from '../transform/runtime.ts';

/** Why the files that matter are not rewritten. */
export interface Fault {
  readonly problem: string;
  readonly remedy: string;
}

/**
 * The meeting point at which `@semantic-mocking/abstractions` learns of a wrong set-up. It refuses only what
 * depends on the transform, so a suite that shares a config, and makes no spy, still runs.
 */
export interface SetUp {
  /** What makes every spy and every `nextInstance` pointless. */
  fault(): Fault | undefined;
  /** A loaded file that was not rewritten, and that may call this function. */
  faultFor?(fn: unknown): Fault | undefined;
}

/** A statement that puts what `expression` gives on the global object. It may use `require`, if the file has one. */
export function setUpStatement(
  expression: string,
  { passesRequire = false }: { passesRequire?: boolean } = {},
): string {
  const body = `Object.defineProperty(globalThis, '__semanticMockingSetUp', { value: ${expression}, configurable: true });`;
  return `/* istanbul ignore next */true.constructor.constructor('require',${asLiteral(body)})(${passesRequire ? 'require' : ''});`;
}

export function faultStatement(fault: Fault | undefined): string {
  return fault ? setUpStatement(`{ fault: () => (${JSON.stringify(fault)}) }`) : '';
}
