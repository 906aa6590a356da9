import type { Program } from 'oxc-parser';
import { BINDINGS, bindingsOf } from './bindings.ts';
import { calleeText } from './callee-text.ts';
import { entriesOf, type Entry } from './entries.ts';
import { REACHABLE_CODE, reachableCode } from './reachable-code.ts';
import { USES, usesOf, type Use } from './uses.ts';

/** All that the option `functions` needs of a file's syntax tree. */
export interface FunctionOutline {
  /** Each comes before those inside it. */
  readonly uses: readonly Use[];
  readonly entries: readonly Entry[];
}

const STEPS = { reachableCode, bindingsOf, usesOf, entriesOf, calleeText };

function outlineWith(steps: typeof STEPS, program: Program, code: string): FunctionOutline {
  const reachable = steps.reachableCode(program, code);
  return {
    uses: steps.usesOf(reachable, steps.bindingsOf(reachable), steps.calleeText),
    entries: steps.entriesOf(reachable),
  };
}

export function functionOutlineOf(program: Program, code: string): FunctionOutline {
  return outlineWith(STEPS, program, code);
}

/** The same function as an expression, for another process. */
export function functionOutlineAsText(): string {
  const asText = (group: readonly Function[]): string =>
    `(() => { ${group.join('\n')}\nreturn ${group[0]!.name}; })()`;
  const steps: Record<keyof typeof STEPS, readonly Function[]> = {
    reachableCode: REACHABLE_CODE,
    bindingsOf: BINDINGS,
    usesOf: USES,
    entriesOf: [entriesOf],
    calleeText: [calleeText],
  };
  const members = Object.entries(steps).map(([name, group]) => `${name}: ${asText(group)}`);
  return `((program, code) => (${String(outlineWith)})({ ${members.join(', ')} }, program, code))`;
}
