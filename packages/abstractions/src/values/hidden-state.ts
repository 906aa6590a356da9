import { ownValue } from '../runtime/builtins.ts';
import { codeOf } from './code.ts';

/**
 * What the instances of a class keep outside their fields:
 *
 * - `none`: nothing.
 * - `possible`: they are handed to other code, which may keep something that their getters then show.
 * - `shown`: an entry in a WeakMap or its like, and getters show all that the methods use of it.
 * - `unseen`: `#private` fields, or such an entry that only methods reach.
 */
export type HiddenState = 'none' | 'possible' | 'shown' | 'unseen';

/** The declaration of a `#field`. A method has parentheses, a use has a dot, and a static is no instance's. */
const PRIVATE_FIELD = /(?<!\.|\bstatic )#[\p{ID_Continue}$]+(?![\p{ID_Continue}$(]| in\b)/u;
/** `#field` as TypeScript, esbuild, Babel, SWC and Oxc compile it. */
const COMPILED_PRIVATE_FIELD =
  /__classPrivateField[GS]et\b(?![^;]*?"m")|__private[GS]et\b|\b_classPrivateField(?:Init|[GS]et)|_class_private_field_/;

/** `this`, and the names that it is given for inner functions. */
const ALIASES = /\b(?:_this\d*|self|that)\b/g;
/** A call whose first argument is the instance: `cents.get(this)`, or `slots(this).cents`. */
const HANDOVER = /(?<![\w$.#])([\w$.#]+)\(this(?:,[^()]*)?(?:\)((?:\??\.[\w$]+)*)( ?=(?!=))?|,)/g;
/** These take the instance without keeping anything for it. */
const HARMLESS =
  /^(?:Object|Reflect|JSON|Error)\.|\.(?:bind|call|apply)$|^(?:super|if|return)$|(?:^|\.)_+(?:class_?call|define_?prop|public_?field|call_?super|awaiter|async|generator|classPrivate|private)/i;

interface Handover {
  readonly callee: string;
  /** The call and the fields that are read from its result, such as `state.get(this).cents`. */
  readonly expression: string;
  readonly isAssigned: boolean;
}

interface ClassPart {
  readonly role: 'constructor' | 'getter' | 'setter' | 'method';
  readonly code: string;
  readonly handovers: readonly Handover[];
}

/** Judges from the source of the classes with these prototypes, since nothing else tells. */
export function hiddenStateOf(prototypes: readonly object[]): HiddenState {
  const parts = prototypes.flatMap(partsOf);
  if (parts.some(hasPrivateFields)) return 'unseen';

  const readsOf = (part: ClassPart): Handover[] => part.handovers.filter(each => readsState(each, parts));
  const getters = parts.filter(({ role }) => role === 'getter');
  const shown = getters.flatMap(getter => readsOf(getter).filter(read => isReturnedBy(getter, read)));
  const isShown = ({ expression }: Handover): boolean =>
    shown.some(whole => `${expression}.`.startsWith(`${whole.expression}.`));
  const used = parts.filter(({ role }) => role === 'method' || role === 'constructor').flatMap(readsOf);
  if (!used.every(isShown)) return 'unseen';
  if (getters.some(getter => readsOf(getter).length > 0)) return 'shown';

  const isHandedOver = parts.some(
    ({ role, handovers }) => role !== 'getter' && role !== 'method' && handovers.length > 0,
  );
  const mayShowIt = ({ code, handovers }: ClassPart): boolean =>
    code.includes('.get(this.') || (isHandedOver && handovers.length > 0);
  return getters.some(mayShowIt) ? 'possible' : 'none';
}

/** The constructor's part is all of the class that is no public member: fields and private methods too. */
function partsOf(prototype: object): ClassPart[] {
  const members = Reflect.ownKeys(prototype).flatMap(key => {
    const { get, set, value } = Reflect.getOwnPropertyDescriptor(prototype, key)!;
    return key === 'constructor'
      ? []
      : [partOf('getter', get), partOf('setter', set), partOf('method', value)];
  });
  const whole = partOf('constructor', ownValue(prototype, 'constructor'));
  const rest = members.reduce((code, member) => code.replace(member.code, ''), whole.code);
  return [...members, { role: 'constructor', code: rest, handovers: handoversIn(rest) }];
}

function partOf(role: ClassPart['role'], fn: unknown): ClassPart {
  const code = typeof fn === 'function' ? codeOf(fn).replace(ALIASES, 'this') : '';
  return { role, code, handovers: handoversIn(code) };
}

function hasPrivateFields({ role, code }: ClassPart): boolean {
  return (role === 'constructor' && PRIVATE_FIELD.test(code)) || COMPILED_PRIVATE_FIELD.test(code);
}

function handoversIn(code: string): Handover[] {
  return [...code.matchAll(HANDOVER)]
    .filter(([, callee]) => !HARMLESS.test(callee!))
    .map(([whole, callee, , assignment]) => ({
      callee: callee!,
      expression: whole.slice(0, whole.length - (assignment?.length ?? 0)).replaceAll('?.', '.'),
      isAssigned: assignment !== undefined,
    }));
}

function readsState({ callee, isAssigned }: Handover, parts: readonly ClassPart[]): boolean {
  if (isAssigned) return false;
  const table = /^(.+)\.(?:get|has)$/.exec(callee)?.[1];
  if (table) return !isCache(table, parts);
  // A helper around such a table is known by the writes to what it gives, or by its partner's name.
  const partner = callee.replace(/(?<=^|[._])([gG])et|read/, 'set').toLowerCase();
  const writesIt = (other: Handover): boolean =>
    other.callee === callee
      ? other.isAssigned
      : other.callee.toLowerCase().replace('write', 'set') === partner;
  return parts.some(({ handovers }) => handovers.some(writesIt));
}

/** A table that its users fill on demand, from nothing but the instance, holds no state of its own. */
function isCache(table: string, parts: readonly ClassPart[]): boolean {
  return parts
    .filter(({ handovers }) => handovers.some(({ callee }) => callee.startsWith(`${table}.`)))
    .every(
      ({ role, code }) =>
        role !== 'constructor' &&
        code.includes(`${table}.set(this`) &&
        /^[^(]*\(\)/.test(code) &&
        /\bif\(/.test(code),
    );
}

function isReturnedBy({ code }: ClassPart, { expression }: Handover): boolean {
  const returned = /^[^{]*\{ ?return ([^;]*?)(?: ?(?:\?\?|\|\|)[^;]*)?;? ?\}$/.exec(code)?.[1];
  return returned?.replaceAll('?.', '.').trim() === expression;
}
