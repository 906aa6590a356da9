import type { Program } from 'oxc-parser';
import { calleeText } from './callee-text.ts';
import { entriesOf, type Entry } from './entries.ts';
import { builtInsIn, copiesIn, testDeclarationsIn } from './names.ts';
import { REACHABLE_CODE, reachableCode } from './reachable-code.ts';
import type { Use } from './use.ts';
import { USES, usesOf } from './uses.ts';

/** All that the option `functions` needs of a file's syntax tree. */
export interface FunctionOutline {
  /** Of two around one expression, the first is the outer. */
  readonly uses: readonly Use[];
  readonly entries: readonly Entry[];
}

export interface Source {
  readonly code: string;
  /** Vitest finds tests by reading the rewritten code. */
  readonly keepsTestsReadable?: boolean | undefined;
}

const STEPS = { reachableCode, usesOf, entriesOf, calleeText, builtInsIn, copiesIn, testDeclarationsIn };

function outlineWith(steps: typeof STEPS, program: Program, source: Source): FunctionOutline {
  const reachable = steps.reachableCode(program, source.code);
  const uses = steps.usesOf(reachable, {
    nameOf: steps.calleeText,
    isCopy: steps.copiesIn(reachable, source.code),
    builtIns: steps.builtInsIn(source.code),
    testDeclarations: source.keepsTestsReadable ? steps.testDeclarationsIn(reachable) : new Set(),
  });
  return { uses, entries: steps.entriesOf(reachable) };
}

export function functionOutlineOf(program: Program, source: Source): FunctionOutline {
  return outlineWith(STEPS, program, source);
}

/** The same function as an expression, for another process. */
export function functionOutlineAsText(): string {
  const members = Object.entries(STEPS).map(([name, step]) => {
    const group = [REACHABLE_CODE, USES].find(([first]) => first === step) ?? [step];
    return `${name}: (() => { ${group.join('\n')}\nreturn ${step.name}; })()`;
  });
  return `((program, source) => (${String(outlineWith)})({ ${members.join(', ')} }, program, source))`;
}
