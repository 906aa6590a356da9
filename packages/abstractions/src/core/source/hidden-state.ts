import { ownValue } from '../runtime/builtins.ts';
import { codeOf } from './code.ts';
import { handoversIn, type Handover } from './handovers.ts';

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
const PRIVATE_FIELD = /(?<!\.|\bstatic ?)#[\p{ID_Continue}$]+(?![\p{ID_Continue}$(]| in\b)/u;
/** `#field` as TypeScript, esbuild, Babel, SWC and Oxc compile it, and TypeScript's once it is minified. */
const COMPILED_PRIVATE_FIELD =
  /__classPrivateField[GS]et\b(?![^;]*?"m")|__private[GS]et\b|\b_classPrivateField(?:Init|[GS]et)|_class_private_field_|\(this,[\w$]+,(?:[^()]*,)?"f"\)/;
/** Other compilers' minified helpers take the instance and the field's table. */
const MINIFIED_HELPER = /^[\w$]{1,2}\(this,([\w$]{1,2})[,)]/;

/** A getter, a setter or a method. The `constructor` is all the rest of the class: fields and private methods too. */
interface Part {
  readonly role: 'constructor' | 'getter' | 'setter' | 'method';
  readonly code: string;
  readonly handovers: readonly Handover[];
}

/** One handover of the instance, and where in the class it stands. */
type Use = Handover & { readonly part: Part };

/** Judges from the source of the classes with these prototypes, since nothing else tells. */
export function hiddenStateOf(prototypes: readonly object[]): HiddenState {
  const parts = prototypes.flatMap(partsOf);
  const uses = parts.flatMap(part => part.handovers.map(handover => ({ ...handover, part })));
  if (parts.some(hasPrivateFields) || hasMinifiedFields(uses)) return 'unseen';

  const readers = new Set(
    [...new Set(uses.map(({ callee }) => callee))].filter(callee => readsState(callee, uses)),
  );
  const reads = uses.filter(use => readers.has(use.callee) && isRead(use));
  const shown = reads.filter(read => read.part.role === 'getter' && isReturned(read));
  const isShown = ({ expression }: Use): boolean =>
    shown.some(whole => `${expression}.`.startsWith(`${whole.expression}.`));
  if (!reads.filter(inRole('method', 'constructor')).every(isShown)) return 'unseen';
  if (reads.some(inRole('getter'))) return 'shown';

  const gettersHandOver = uses.some(inRole('getter'));
  // The constructor fills a table that no getter reads, so a setter or a function outside the class does.
  if (uses.some(use => inRole('constructor')(use) && fillsTable(use, uses)))
    return gettersHandOver && !uses.some(inRole('method')) ? 'shown' : 'unseen';
  const looksUpByField = parts.some(({ role, code }) => role === 'getter' && code.includes('.get(this.'));
  return looksUpByField || (gettersHandOver && uses.some(inRole('constructor', 'setter')))
    ? 'possible'
    : 'none';
}

function inRole(...roles: Part['role'][]): (use: Use) => boolean {
  return ({ part }) => roles.includes(part.role);
}

function partsOf(prototype: object): Part[] {
  const members = Reflect.ownKeys(prototype).flatMap(key => {
    const { get, set, value } = Reflect.getOwnPropertyDescriptor(prototype, key)!;
    return key === 'constructor'
      ? []
      : [...partOf('getter', get), ...partOf('setter', set), ...partOf('method', value)];
  });
  const [whole] = partOf('constructor', ownValue(prototype, 'constructor'));
  if (!whole || !whole.code.startsWith('class')) return whole ? [...members, whole] : members;

  // The source of a class holds that of its members, whose handovers are taken out here.
  const textOf = ({ expression, isAssigned }: Handover): string =>
    isAssigned ? `${expression}=` : expression;
  const counts = new Map<string, number>();
  for (const text of members.flatMap(({ handovers }) => handovers.map(textOf)))
    counts.set(text, (counts.get(text) ?? 0) + 1);
  const handovers = whole.handovers.filter(handover => {
    const left = counts.get(textOf(handover)) ?? 0;
    counts.set(textOf(handover), left - 1);
    return left <= 0;
  });
  return [...members, { ...whole, handovers }];
}

function partOf(role: Part['role'], fn: unknown): Part[] {
  if (typeof fn !== 'function') return [];
  const code = codeOf(fn);
  return [{ role, code, handovers: handoversIn(code) }];
}

function hasPrivateFields({ role, code }: Part): boolean {
  return (role === 'constructor' && PRIVATE_FIELD.test(code)) || COMPILED_PRIVATE_FIELD.test(code);
}

function hasMinifiedFields(uses: readonly Use[]): boolean {
  const tableOf = ({ expression }: Use): string | undefined => MINIFIED_HELPER.exec(expression)?.[1];
  const made = new Set(uses.filter(inRole('constructor')).map(tableOf));
  const isRead = (use: Use): boolean =>
    use.part.role !== 'constructor' && /^[^,]*,[^,]*\)/.test(use.expression);
  return uses.some(use => isRead(use) && tableOf(use) !== undefined && made.has(tableOf(use)));
}

/** `_.get(this, path)` takes more than the instance, and `repository.get(this)` is the caller's or a field's. */
function isRead({ callee, expression, isAssigned, isOnOuterVariable }: Use): boolean {
  if (isAssigned) return false;
  return !/\.(?:get|has)$/.test(callee) || (isOnOuterVariable && expression.startsWith(`${callee}(this)`));
}

function readsState(callee: string, uses: readonly Use[]): boolean {
  const [, table, method] = /^(.+)\.(get|has)$/.exec(callee) ?? [];
  if (table !== undefined) {
    const isFilledHere = uses.some(use => use.callee === `${table}.set` || use.callee === `${table}.add`);
    return (method === 'get' || isFilledHere) && !isCache(table, uses);
  }
  // A helper around such a table is known by the writes to what it gives, or by its partner in the constructor.
  const partner = callee.toLowerCase().replace(/(?<=^|[._])(?:get|read)/, 'set');
  return uses.some(use =>
    use.callee === callee
      ? use.isAssigned
      : use.part.role === 'constructor' && use.callee.toLowerCase().replace('write', 'set') === partner,
  );
}

function fillsTable({ callee, isOnOuterVariable }: Use, uses: readonly Use[]): boolean {
  return callee.endsWith('.set') && isOnOuterVariable && !isCache(callee.slice(0, -'.set'.length), uses);
}

/** A table that is filled on demand, from nothing but the instance, holds no state of its own. */
function isCache(table: string, uses: readonly Use[]): boolean {
  const fillsOnDemand = ({ part: { role, code } }: Use): boolean =>
    role !== 'constructor' &&
    /^[^(]*\(\)/.test(code) &&
    /\bif\(/.test(code) &&
    code.includes(`${table}.set(this,`) &&
    // An empty list or record is there to be filled with state.
    !/\.set\(this,(?:\[\]|\{\}|new (?:Map|Set)\b)/.test(code) &&
    !buildsOnEntry(table, code);
  return (
    /cache|memo(?!ry)/i.test(table) ||
    uses.filter(({ callee }) => callee.startsWith(`${table}.`)).every(fillsOnDemand)
  );
}

/** Up to the parenthesis that closes a call. */
const REST_OF_CALL = /^(?:[^()]|\((?:[^()]|\([^()]*\))*\))*/;

/** As a counter does: `uses.set(this, uses.get(this) + 1)`, or the same through a variable. */
function buildsOnEntry(table: string, code: string): boolean {
  const entry = `${table}.get(this)`;
  const variable = code.includes(entry) ? /([\w$]+) ?= ?\(?$/.exec(code.split(entry)[0]!)?.[1] : undefined;
  const values = code
    .split(`${table}.set(this,`)
    .slice(1)
    .map(rest => REST_OF_CALL.exec(rest)![0]);
  // A cache stores the variable itself, once that has been given the new value.
  const usesVariable = (value: string): boolean =>
    variable !== undefined && !/^[\w$]+(?:$| ?=)/.test(value) && value.split(/[^\w$.]/).includes(variable);
  return values.some(value => value.includes(entry) || usesVariable(value));
}

function isReturned({ part, expression }: Use): boolean {
  const returned = /^[^{]*\{ ?return ([^;]*?)(?: ?(?:\?\?|\|\|)[^;]*)?;? ?\}$/.exec(part.code)?.[1];
  return returned?.replaceAll('?.', '.').trim() === expression;
}
