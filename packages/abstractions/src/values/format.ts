import { isObject, ownValue } from '../runtime/builtins.ts';
import { isAsymmetricMatcher, Matcher, type AsymmetricMatcher } from './known-objects.ts';
import { mockedValues } from './mocked.ts';
import { fieldAt, fieldsOf, Getter, isA, itemAt, Shape, shapeOf } from './shape.ts';
import { typeOf } from './value-type.ts';

const MAX_DEPTH = 6;
const DEFAULT_WIDTH = 300;

/**
 * A value on one line of about `width` characters. General printers do not fit here: this one reads
 * snapshots, runs none of the value's code, touches no double, and stops early on huge input.
 */
export function format(value: unknown, width: number = DEFAULT_WIDTH): string {
  return new Printer(width).value(value);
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

  constructor(width: number) {
    this.#room = width;
  }

  value(value: unknown): string {
    if (!isObject(value)) return this.#spend(this.#primitive(value));
    const atom = formatAtom(value);
    if (atom !== undefined) return this.#spend(atom);
    const shape = shapeOf(value);
    if (!shape) return this.#spend(`[${typeOf(value).name}]`);
    if (this.#parents.includes(shape.source)) return this.#spend('[Circular]');
    if (this.#parents.length === MAX_DEPTH) return this.#spend(`[${shape.type.name}]`);
    this.#parents.push(shape.source);
    const text = this.#shape(shape);
    this.#parents.pop();
    return text;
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

  #shape(shape: Shape): string {
    const { kind, name } = shape.type;
    const item = (index: number): string => this.value(itemAt(shape, index));
    if (kind === 'array' || kind === 'bytes') {
      const parts = this.#parts(shape.length, item);
      if (parts.length === shape.length) parts.push(...this.#fields(shape));
      return `${name === 'Array' ? '' : `${name} `}[${parts.join(', ')}]`;
    }
    if (kind === 'scalar' || kind === 'error') {
      const head = kind === 'scalar' ? this.#scalar(shape) : this.#error(shape);
      const fields = this.#fields(shape);
      return fields.length === 0 ? head : `${head} ${braces(fields)}`;
    }
    const entries =
      kind === 'map'
        ? this.#parts(shape.length / 2, index => `${item(2 * index)} => ${item(2 * index + 1)}`)
        : this.#parts(shape.length, item);
    return `${kind === 'record' ? '' : `${name} `}${braces([...entries, ...this.#fields(shape)])}`;
  }

  #scalar({ type, content }: Shape): string {
    if (type.base === 'RegExp') return this.#spend(content as string);
    if (type.base !== 'Date') return `${type.name}(${this.value(content)})`;
    return this.#spend(
      `${type.name}(${Number.isNaN(content) ? 'invalid' : new Date(content as number).toISOString()})`,
    );
  }

  #error(shape: Shape): string {
    return `${shape.type.name}(${this.value(fieldAt(fieldsOf(shape), 'message'))})`;
  }

  #fields(shape: Shape): string[] {
    const { keys, values } = fieldsOf(shape);
    // An error's first two fields are its name and its message.
    const skipped = shape.type.kind === 'error' ? 2 : 0;
    return this.#parts(keys.length - skipped, index => {
      const key = keys[index + skipped]!;
      const label = isIdentifier(key) ? key : typeof key === 'symbol' ? formatAccess(key) : format(key, 60);
      return `${this.#spend(label)}: ${this.value(values[index + skipped])}`;
    });
  }

  #parts(count: number, part: (index: number) => string): string[] {
    const parts: string[] = [];
    while (parts.length < count && this.#room > 0) parts.push(part(parts.length));
    return parts.length < count ? [...parts, `… ${count - parts.length} more`] : parts;
  }
}

function braces(parts: string[]): string {
  return parts.length === 0 ? '{}' : `{ ${parts.join(', ')} }`;
}

/** The text of an object that is not looked into. */
function formatAtom(value: object): string | undefined {
  const mocked = mockedValues.get(value);
  if (mocked) return `[mock ${mocked.label}]`;
  if (isA(value, Shape)) return undefined;
  if (isA(value, Getter)) return '[Getter]';
  if (isA(value, Matcher)) return value.describe();
  try {
    if (typeof value === 'function') return `[Function ${nameOf(value) || 'anonymous'}]`;
    return isAsymmetricMatcher(value) ? formatAsymmetric(value) : undefined;
  } catch {
    return '[unreadable object]';
  }
}

export function nameOf(fn: Function): string {
  const name = ownValue(fn, 'name');
  return typeof name === 'string' ? name : '';
}

function formatAsymmetric(matcher: AsymmetricMatcher): string {
  if (matcher.toAsymmetricMatcher) return matcher.toAsymmetricMatcher();
  // oxlint-disable-next-line typescript/no-base-to-string
  const name = matcher.toString === Object.prototype.toString ? 'asymmetricMatch' : String(matcher);
  return `${name}(${'sample' in matcher ? format(matcher.sample) : ''})`;
}
