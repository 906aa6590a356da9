import { isObject, ownValue } from '../runtime/builtins.ts';
import { mockedValues } from '../runtime/mocked.ts';
import { describeAsymmetricMatcher, isAsymmetricMatcher } from '../third-party/matchers.ts';
import { UNREAD } from './getters.ts';
import { ChangeDetector, isKept, isSummary, originalOf, type Summary } from './kept.ts';
import { Matcher } from './known-objects.ts';
import { unlessUnseen } from '../runtime/unseen.ts';
import { typeOf } from './value-type.ts';
import { fieldAt, fieldsOf, isA, type View } from './view.ts';

const MAX_DEPTH = 6;
const DEFAULT_WIDTH = 300;
const ROOM_IN_LINES = 3000;

/**
 * A value on one line of about `width` characters. General printers do not fit here: this one reads
 * snapshots, runs no code that could change a value, touches no double, and stops early on huge input.
 */
export function format(value: unknown, width: number = DEFAULT_WIDTH): string {
  return new Printer(width).value(value);
}

/** For each object, the values to print in place of some of its own. */
export type Corrections = Map<object, Map<PropertyKey, unknown>>;

/** A value with a line for each of its parts, for a runner's diff. */
export function formatInLines(value: unknown, corrections?: Corrections): string {
  return new Printer(ROOM_IN_LINES, 'lines', corrections).value(value);
}

/** Parts between two brackets, each on a line of its own. */
export function inLines(open: string, parts: readonly string[], close: string): string {
  const lines = parts.map(part => `  ${part.replaceAll('\n', '\n  ')},\n`);
  return parts.length === 0 ? open + close : `${open}\n${lines.join('')}${close}`;
}

/** Values between commas, each with its share of the line. */
export function formatList(values: readonly unknown[], width: number = DEFAULT_WIDTH): string {
  const shown = values.slice(0, 20);
  const parts = shown.map(value => format(value, Math.max(width / shown.length, 20)));
  if (values.length > shown.length) parts.push(`… ${values.length - shown.length} more`);
  return parts.join(', ');
}

/** A key as it follows an object in code: `.name`, `[0]` or `['a b']`. */
export function formatAccess(key: PropertyKey): string {
  if (isIdentifier(key)) return `.${key}`;
  return `[${typeof key === 'string' && /^\d+$/.test(key) ? key : format(key, 60)}]`;
}

function isIdentifier(key: PropertyKey): key is string {
  return typeof key === 'string' && key.length <= 60 && /^[\p{L}_$][\p{L}\d_$]*$/u.test(key);
}

class Printer {
  #room: number;
  readonly #parents: object[] = [];
  readonly #changes = new ChangeDetector();
  readonly #layout: 'line' | 'lines';
  readonly #corrections: Corrections | undefined;

  constructor(width: number, layout: 'line' | 'lines' = 'line', corrections?: Corrections) {
    this.#room = width;
    this.#layout = layout;
    this.#corrections = corrections;
  }

  value(value: unknown): string {
    if (!isObject(value)) return this.#spend(value === UNREAD ? '[Getter]' : this.#primitive(value));
    const depth = this.#parents.length;
    const text = unlessUnseen(object => this.#object(object), value);
    this.#parents.length = depth;
    return text ?? this.#spend('[unreadable object]');
  }

  #object(value: object): string {
    const source = originalOf(value) as object;
    const atom = formatAtom(source, isKept(value));
    if (atom !== undefined) return this.#spend(atom);
    const view = this.#changes.viewAsItWas(value);
    if (!view) return this.#spend(formatOpaque(source));
    if (this.#parents.includes(source)) return this.#spend('[Circular]');
    // Node's streams and sockets have dozens of fields, none of which tells one from another.
    const isNodeHandle =
      view.type.kind === 'instance' && view.type.base !== undefined && 'setMaxListeners' in source;
    if (isNodeHandle || this.#parents.length === MAX_DEPTH) return this.#spend(`[${view.type.name}]`);
    this.#parents.push(source);
    return isSummary(view)
      ? this.#summary(view)
      : this.#view(corrected(view, this.#corrections?.get(source)));
  }

  #enclose(open: '[' | '{', parts: string[]): string {
    const close = open === '[' ? ']' : '}';
    if (this.#layout === 'lines') return inLines(open, parts, close);
    return open === '[' || parts.length === 0 ? open + parts.join(', ') + close : `{ ${parts.join(', ')} }`;
  }

  #spend(text: string): string {
    this.#room -= text.length + 2;
    return text;
  }

  #primitive(value: unknown): string {
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value !== 'string') return Object.is(value, -0) ? '-0' : String(value);
    const shown = value.slice(0, Math.max(this.#room, 20));
    const escaped = JSON.stringify(shown).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'");
    return `'${escaped}'${shown.length < value.length ? `… ${value.length - shown.length} more characters` : ''}`;
  }

  #view(view: View): string {
    const { kind, name } = view.type;
    const item = (index: number): string => this.value(view.items[index]);
    if (kind === 'array' || kind === 'bytes') {
      const parts = this.#parts(view.length, item);
      if (parts.length === view.length) parts.push(...this.#fields(view));
      return `${name === 'Array' ? '' : `${name} `}${this.#enclose('[', parts)}`;
    }
    if (kind === 'scalar' || kind === 'error') {
      const head = kind === 'scalar' ? this.#scalar(view) : this.#error(view);
      const fields = this.#fields(view);
      return fields.length === 0 ? head : `${head} ${this.#enclose('{', fields)}`;
    }
    const entries =
      kind === 'map' || kind === 'entries'
        ? this.#parts(view.length / 2, index => `${item(2 * index)} => ${item(2 * index + 1)}`)
        : this.#parts(view.length, item);
    const parts = [...entries, ...this.#fields(view)];
    if (kind === 'instance' && parts.length === 0) return this.#spend(`[${name}]`);
    return `${kind === 'record' ? '' : `${name} `}${this.#enclose('{', parts)}`;
  }

  #summary({ type, items }: Summary): string {
    if (items.length === 0) return this.#spend(`[${type.name} that has changed since the call]`);
    const parts = items.slice(0, 3).map(item => this.value(item));
    return this.#spend(`[${parts.join(', ')}, … and more that has changed since the call]`);
  }

  #scalar({ type, content }: View): string {
    if (type.base === 'RegExp') return this.#spend(content as string);
    if (type.base !== 'Date') return `${type.name}(${this.value(content)})`;
    return this.#spend(
      `${type.name}(${Number.isNaN(content) ? 'invalid' : new Date(content as number).toISOString()})`,
    );
  }

  #error(view: View): string {
    return `${view.type.name}(${this.value(fieldAt(fieldsOf(view), 'message'))})`;
  }

  #fields(view: View): string[] {
    const { keys, values, enumerable } = fieldsOf(view);
    // An error's first two fields are its name and its message.
    const skipped = view.type.kind === 'error' ? 2 : 0;
    const shown = [...keys.keys()]
      .slice(skipped)
      .filter(index => index < enumerable || values[index] !== undefined);
    return this.#parts(shown.length, place => {
      const key = keys[shown[place]!]!;
      const label = isIdentifier(key) ? key : typeof key === 'symbol' ? formatAccess(key) : format(key, 60);
      return `${this.#spend(label)}: ${this.value(values[shown[place]!])}`;
    });
  }

  #parts(count: number, part: (index: number) => string): string[] {
    const parts: string[] = [];
    while (parts.length < count && this.#room > 0) parts.push(part(parts.length));
    return parts.length < count ? [...parts, `… ${count - parts.length} more`] : parts;
  }
}

/** A field that is corrected to `undefined` should not have been there. */
function corrected(view: View, values: Map<PropertyKey, unknown> | undefined): View {
  if (!values) return view;
  const items = Array.from(view.items, (item, index) => (values.has(index) ? values.get(index) : item));
  const own = fieldsOf(view);
  const fields = new Map(own.keys.map((key, index) => [key, own.values[index]]));
  for (const [key, value] of values) {
    if (value === undefined) fields.delete(key);
    else if (typeof key !== 'number') fields.set(key, value);
  }
  return {
    ...view,
    items,
    fields: { keys: [...fields.keys()], values: [...fields.values()], enumerable: own.enumerable },
  };
}

/** The text of an object that is not looked into. */
function formatAtom(value: object, isArgument: boolean): string | undefined {
  const mocked = mockedValues.get(value);
  if (mocked) return `[mock ${mocked.label}]`;
  if (isArgument) return undefined;
  if (isA(value, Matcher)) return value.describe();
  if (typeof value === 'function') return `[Function ${nameOf(value) || 'anonymous'}]`;
  return isAsymmetricMatcher(value) ? describeAsymmetricMatcher(value, inner => format(inner)) : undefined;
}

function formatOpaque(value: object): string {
  const { name, base } = typeOf(value);
  return (base === 'Node' ? unlessUnseen(formatNode, value as DomNode) : undefined) ?? `[${name}]`;
}

interface DomNode {
  readonly nodeName: string;
  readonly id?: string;
  readonly textContent: string | null;
}

/** A DOM node is told from its neighbours by its tag, its id and the start of its text. */
function formatNode({ nodeName, id, textContent }: DomNode): string {
  const text = textContent?.trim().replace(/\s+/g, ' ') ?? '';
  const start = text.length > 20 ? `${text.slice(0, 20)}…` : text;
  return `<${nodeName.toLowerCase()}${id ? ` id="${id}"` : ''}>${start}`;
}

export function nameOf(fn: Function): string {
  const name = ownValue(fn, 'name');
  return typeof name === 'string' ? name : '';
}
