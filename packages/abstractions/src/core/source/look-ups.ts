const ENTRY = /true\.__semanticMockingUseEntry\?\.\(""\)[,;]?/g;
const OPENING =
  /(?:(?<=[(,=:[!&|?]) ?)?new ?\[true\.__semanticMockingUse(\w+),\{\}\.constructor\]\[[^\]]+\]\(/y;
const CONSTRUCTOR =
  /\(\[true\.__semanticMockingCallee,\{\}\.constructor\]\[[^\]]+\]\(([\w$.]+),"[a-z]?"\)\)/g;

/** Takes out what the transform puts around the name of a class after `new`. */
export function withPlainConstructors(code: string): string {
  return code.replace(CONSTRUCTOR, ' $1');
}

/**
 * Takes out what the transform's option `functions` puts around a name, so that a class is judged alike with
 * and without it. `code` has no texts or comments left, so its brackets pair.
 */
export function withoutLookUps(code: string): string {
  if (!code.includes('__semanticMockingUse')) return code;
  let plain = '';
  /** For each open bracket, whether it is a look-up's. */
  const brackets: ('look-up' | 'box' | 'own')[] = [];
  for (let at = 0; at < code.length; at++) {
    OPENING.lastIndex = at;
    const kind = OPENING.exec(code)?.[1];
    const sign = code[at]!;
    if (kind !== undefined) {
      brackets.push(kind === 'Callee' ? 'look-up' : 'box');
      at = OPENING.lastIndex - (kind === 'Callee' ? 1 : 0);
    } else if (brackets.at(-1) === 'look-up' && sign === ',') {
      brackets.pop();
      at = code.indexOf(')', at);
    } else if (brackets.at(-1) === 'box' && sign === ']') {
      brackets.pop();
      at = code.indexOf(')[0]', at) + 3;
    } else {
      if ('([{'.includes(sign)) brackets.push('own');
      else if (')]}'.includes(sign)) brackets.pop();
      plain += sign;
    }
    // A tool that printed the code anew has changed the form.
    if (at < plain.length - 1) return code;
  }
  return plain.replace(ENTRY, '');
}
