import { apply, findDescriptor, isStackOverflow, ownValue } from '../runtime/builtins.ts';
import { codeOf } from './code.ts';

/** Stands for the value of a getter that was not run. It runs when a comparison needs the value. */
export const UNREAD: unique symbol = Symbol.for('@semantic-mocking/unread');

const CHANGES_SOMETHING =
  /(?<![=!<>])=(?![=>])|<<=|>>=|\+\+|--|\b(?:delete|await|yield|super|import)\b|\[native code\]|[\])](?:\?\.)?\(|[\w$]\?\.\(|\bDate\(\)|\.\.\.(?!this\.|[\w$.]+\.get\()/;
const DECLARATION = /\b(?:const|let|var) [^=;]+=/g;
const CALL = /(\bthis\.)?([\w$#]+)\(/g;
const OWN_MEMBER = /\bthis\.([\w$#]+)/g;
const COMPILED_PRIVATE_READ = /^_+(?:class_?private_?field_?get\d*|privateGet)$/i;
/** Keywords, and the language's functions that leave their operands as they are. */
const ONLY_READS = new Set(
  `if return switch typeof function get has at slice concat map filter reduce some every find includes indexOf
  join keys values entries from isArray toSorted toString toFixed trim toUpperCase toLowerCase getTime toISOString
  abs min max round floor ceil trunc String Number Boolean BigInt Date Map Set`.split(/\s+/),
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
  const code = codeOf(fn);
  const body = code.slice(code.indexOf(')') + 1).replace(DECLARATION, '');
  const verdict =
    !CHANGES_SOMETHING.test(body) &&
    [...body.matchAll(CALL)].every(([, onThis, name]) =>
      onThis
        ? typeof findDescriptor(source, name!)?.value === 'function'
        : ONLY_READS.has(name!) || COMPILED_PRIVATE_READ.test(name!),
    ) &&
    [...body.matchAll(OWN_MEMBER)].every(([, name]) => {
      const { get, value } = findDescriptor(source, name!) ?? {};
      const member: unknown = get ?? value;
      return typeof member !== 'function' || onlyReads(member, source);
    });
  verdicts.set(fn, verdict);
  return verdict;
}

/** MobX's getters would make a running reaction depend on the field, so the value is taken from behind them. */
function observableValue(source: object, key: PropertyKey): unknown {
  const mark = Object.getOwnPropertySymbols(source).find(each => each.description === 'mobx administration');
  const administration = mark && (ownValue(source, mark) as { values_?: Map<unknown, { raw?(): unknown }> });
  const observable = administration?.values_?.get(key);
  return observable?.raw ? observable.raw() : UNREAD;
}
