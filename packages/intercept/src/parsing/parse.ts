import { parseSync } from 'oxc-parser';
import { calleeText } from './callee-text.ts';
import { functionOutlineOf } from './function-outline.ts';
import { LIMITS, tooDeep, tooLong, type Refusal } from './limits.ts';
import { isShallow } from './nesting.ts';
import { outlineOf, treeOf, type Outline, type SourceFile } from './outline.ts';
import { outlineInOwnProcess } from './own-process.ts';

/** The tree of a longer file could use up the heap of the runner. */
const MOST_CHARACTERS_IN_PROCESS = 2_000_000;

/**
 * Gives `undefined` for a file that does not parse. The parser is native code that recurses without a
 * check, and its overflow ends the process, so a file that may cause one is parsed in another.
 */
export function parse(source: SourceFile): Outline | Refusal | undefined {
  const { code, withFunctions } = source;
  if (code.length > LIMITS.characters) return tooLong(code.length);
  if (code.length <= MOST_CHARACTERS_IN_PROCESS && isShallow(code)) {
    const tree = treeOf(source, parseSync);
    return (
      tree && {
        ...outlineOf(tree, calleeText),
        functions: withFunctions ? functionOutlineOf(tree, source) : undefined,
      }
    );
  }
  const result = outlineInOwnProcess(source);
  return result && 'depth' in result && result.depth > LIMITS.levels ? tooDeep(result.depth) : result;
}
