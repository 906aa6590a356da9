import { apply, findDescriptor, isStackOverflow, ownValue } from '../runtime/builtins.ts';
import { codeOf } from './code.ts';

/** Stands for the value of a getter that was not run. It runs when a comparison needs the value. */
export const UNREAD: unique symbol = Symbol.for('@semantic-mocking/unread');

const CHANGES_SOMETHING =
  /(?<![=!<>])=(?![=>])|<<=|>>=|\+\+|--|\b(?:delete|await|yield|super|import|while)\b|\[native code\]|[\])](?:\?\.)?\(|[\w$]\?\.\(|\bDate\(\)|\.\.\.(?!this\.|[\w$.]+\.get\()/;
const DECLARATION = /\b(?:const|let|var) (?:([\w$]+)|[^=;]+?)(?: ?=| of )/g;
const OWN_MEMBER = /\bthis\.([\w$#]+)/g;
const CALL = /(\bthis\.)?([\w$#]+)\(/g;
/**
 * Calls that leave their operands as they are. Any object may have a `get` or a `find`, so those count only
 * in the form that a WeakMap's and an array's have.
 */
const READING_CALL = new RegExp(
  [
    /\b(?:if|for|return|switch|typeof|function|String|Number|Boolean|BigInt|Date|Map|Set|structuredClone)\(/,
    /\b(?:Math\.(?!random)\w+|Object\.(?:keys|values|entries)|Array\.(?:from|isArray))\(/,
    /\bObject\.freeze\((?=[[{])/,
    /\.(?:get|has)\((?=this\))/,
    /\.(?:map|filter|reduce|some|every|find)\((?=(?:\([^()]*\)|[\w$]+) ?=>)/,
    /\.(?:at|slice|concat|includes|indexOf|join|toSorted|toString|toFixed|trim|to(?:Upper|Lower)Case|getTime|toISOString)\(/,
    /(?<=\.#[\w$]+)\.(?:keys|values|entries)\((?=\))/,
    /\b_+(?:class_?[pP]rivate_?[fF]ield_?[gG]et\d*|privateGet)\(/,
    /(?<![\w$.])[\w$]{1,2}\((?=this,[\w$]{1,2}(?:,"f")?\))/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

const verdicts = new WeakMap<Function, boolean>();

/**
 * The value of a getter, if its source shows that running it changes nothing; otherwise `UNREAD`. Recording
 * and printing must not disturb the tested code, but a getter may be the only way to see a value as it is now.
 */
export function readHarmlessly(source: object, key: PropertyKey, getter: Function): unknown {
  try {
    const value = onlyReads(getter, source) ? apply(getter, source, []) : observableValue(source, key);
    // It may be a new closure each time, which would look like a change.
    return typeof value === 'function' ? UNREAD : value;
  } catch (error) {
    if (isStackOverflow(error)) throw error;
    return UNREAD;
  }
}

function onlyReads(fn: Function, source: object): boolean {
  const known = verdicts.get(fn);
  if (known !== undefined) return known;
  // Until the verdict is in, a member that leads back to itself counts as unsafe.
  verdicts.set(fn, false);
  const body = bodyOf(fn);
  const verdict =
    !CHANGES_SOMETHING.test(body) &&
    [...body.replace(READING_CALL, ' (').matchAll(CALL)].every(
      ([, onThis, name]) => onThis && typeof findDescriptor(source, name!)?.value === 'function',
    ) &&
    [...body.matchAll(OWN_MEMBER)].every(([, name]) => {
      const { get, value } = findDescriptor(source, name!) ?? {};
      const member: unknown = get ?? value;
      return typeof member !== 'function' || onlyReads(member, source);
    });
  verdicts.set(fn, verdict);
  return verdict;
}

/** Without its own variables' declarations and changes, which nothing outside it sees. */
function bodyOf(fn: Function): string {
  const code = codeOf(fn);
  const body = code.slice(code.indexOf(')') + 1);
  const locals = new Set([...body.matchAll(DECLARATION)].map(([, name]) => name));
  return body
    .replace(DECLARATION, ' ')
    .replace(/(?<![\w$.#])([\w$]+) ?(?:[-+*/]?=(?![=>])|\+\+|--)/g, (change, name: string) =>
      locals.has(name) ? ' ' : change,
    );
}

/** The value of a MobX field, from behind its getter. A computed one has none there. */
function observableValue(source: object, key: PropertyKey): unknown {
  const mark = Object.getOwnPropertySymbols(source).find(each => each.description === 'mobx administration');
  const administration = mark && (ownValue(source, mark) as { values_?: Map<unknown, { raw?(): unknown }> });
  const observable = administration?.values_?.get(key);
  return observable?.raw ? observable.raw() : UNREAD;
}
