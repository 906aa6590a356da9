import { findDescriptor } from '../runtime/builtins.ts';
import { codeOf, codeOfClasses } from './code.ts';

const CHANGES_SOMETHING =
  /(?<![=!<>])=(?![=>])|<<=|>>=|\+\+|--|\b(?:delete|await|yield|super|import|while)\b|\[native code\]|[\])](?:\?\.)?\(|[\w$]\?\.\(|\bDate\(\)|\.\.\.(?!this\.|[\w$.]+\.get\()/;
const DECLARATION = /\b(?:const|let|var) (?:([\w$]+)|[[{][^=;]*?)(?: ?=| of )/g;
const HEAD = /^[^(=]*\([^()]*\)/;
const OWN_MEMBER = /\bthis\.([\w$]+)/g;
const PRIVATE_GETTER = /\bget ?(#[\w$]+)(?:(\(\) ?\{(?:[^{}]|\{[^{}]*\})*\})|\()/g;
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

/** A function that changes nothing itself. It is as harmless as these members of the object that it runs on. */
interface Reader {
  readonly called: readonly string[];
  readonly used: readonly string[];
}

const readers = new WeakMap<Function, Reader | undefined>();

/** The members are looked up each time, since a subclass or one instance may have others under their names. */
export function onlyReads(fn: Function, source: object, callers: readonly Function[] = []): boolean {
  if (!readers.has(fn)) readers.set(fn, readerOf(fn, source));
  const reader = readers.get(fn);
  // A member that leads back to itself counts as unsafe.
  if (!reader || callers.includes(fn)) return false;
  return reader.used.every(name => {
    const { get, value } = findDescriptor(source, name) ?? {};
    if (typeof value !== 'function' && reader.called.includes(name)) return false;
    const member: unknown = get ?? value;
    return typeof member !== 'function' || onlyReads(member, source, [...callers, fn]);
  });
}

function readerOf(fn: Function, source: object): Reader | undefined {
  const body = withPrivateGetters(bodyOf(codeOf(fn)), source);
  if (CHANGES_SOMETHING.test(body)) return undefined;
  const calls = [...body.replace(READING_CALL, ' (').matchAll(CALL)];
  const used = [...new Set([...body.matchAll(OWN_MEMBER)].map(([, name]) => name!))];
  return calls.every(([, onThis, name]) => onThis && used.includes(name!))
    ? { called: calls.map(([, , name]) => name!), used }
    : undefined;
}

/** With the bodies of the private getters that it uses, which only the source of their class shows. */
function withPrivateGetters(body: string, source: object): string {
  if (!body.includes('.#')) return body;
  const getters = [...codeOfClasses(source).matchAll(PRIVATE_GETTER)];
  const bodies = new Set([body]);
  for (const each of bodies) {
    const names: string[] = each.match(/#[\w$]+/g) ?? [];
    // A body that is nested too deeply to be found counts as a change.
    for (const [, name, text = '++'] of getters) if (names.includes(name!)) bodies.add(bodyOf(text));
  }
  return [...bodies].join(';');
}

/** Without its own variables' declarations and changes, which nothing outside it sees. */
function bodyOf(code: string): string {
  const body = code.replace(HEAD, '');
  const locals = new Set([...body.matchAll(DECLARATION)].map(([, name]) => name));
  return body
    .replace(DECLARATION, ' ')
    .replace(/(?<![\w$.#])([\w$]+) ?(?:[-+*/]?=(?![=>])|\+\+|--)/g, (change, name: string) =>
      locals.has(name) ? ' ' : change,
    );
}
