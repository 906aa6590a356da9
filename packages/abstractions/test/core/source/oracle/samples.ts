/** The body of a function that gives what is judged. It counts its side effects in `effects.count`. */
export interface Sample {
  readonly kind: 'class' | 'link' | 'attached' | 'predicate';
  readonly source: string;
  readonly verdict: Record<string, unknown>;
}

/** Where a class keeps its state. `NAME` becomes a name that says nothing, or the wrong thing. */
interface Store {
  readonly outside?: string;
  readonly fields?: string;
  readonly start: string;
  /** What stands before `cents` and `lines`. */
  readonly owner: string;
  readonly kind: 'public' | 'private' | 'table' | 'function';
}

const TABLE = 'const NAME = new WeakMap();';
const HELPER = `const all = new WeakMap();
  function NAME(key) { if (!all.has(key)) all.set(key, {}); return all.get(key); }`;

const STORES: Store[] = [
  { kind: 'public', start: 'this.cents = cents; this.lines = [cents];', owner: 'this.' },
  {
    kind: 'private',
    fields: '#cents; #lines = [];',
    start: 'this.#cents = cents; this.#lines.push(cents);',
    owner: 'this.#',
  },
  {
    kind: 'private',
    fields: '#NAME;',
    start: 'this.#NAME = { cents, lines: [cents] };',
    owner: 'this.#NAME?.',
  },
  {
    kind: 'table',
    outside: TABLE,
    start: 'NAME.set(this, { cents, lines: [cents] });',
    owner: 'NAME.get(this).',
  },
  {
    kind: 'table',
    outside: TABLE,
    start: 'const self = this; NAME.set(self, { cents, lines: [cents] });',
    owner: 'NAME.get(this)?.',
  },
  {
    kind: 'function',
    outside: HELPER,
    start: 'const own = NAME(this); own.cents = cents; own.lines = [cents];',
    owner: 'NAME(this).',
  },
  {
    kind: 'function',
    outside: HELPER,
    start: 'Object.assign(NAME(this), { cents, lines: [cents] });',
    owner: 'NAME(this).',
  },
];

const NAMES = ['notes', 'memos', 'cache', 'internal', 'copy', 'clone', '_private', 'getState', 'error'];

/** Getters that only read. `@` stands for the owner of the state. */
const READERS = [
  'return [...@lines];',
  'return [0, ...@lines, @cents];',
  'return { ...{ cents: @cents }, count: @lines.length };',
  'return { [`n${@cents}`]: typeof @cents, isList: @lines instanceof Array };',
  'return @lines?.[0]?.toFixed(1) ?? "none";',
  'return @lines?.slice?.(0) ?? [];',
  'const [first, ...rest] = @lines; return first + rest.length;',
  'const { length, ...rest } = @lines; return [length, rest];',
  'const { missing = @cents } = @lines; return missing ** 2;',
  'return `${@cents} in ${@lines.length} lines`;',
  'let sum = 0; for (const line of @lines) sum += line; return sum;',
  'const all = []; for (let at = 0; at < 2; at++) all.push(() => @cents + at); return all.length + @cents;',
  'return @lines.map(line => line + @cents).filter(line => line > 0);',
  'return Math.max(...@lines);',
  'return [...@lines].sort((a, b) => b - a);',
  'return Object.freeze([...new Set(@lines)].concat(@cents));',
  'if (@cents > 100) return null; return new Date(@cents);',
  'return this.scaled(3);',
  'return this.#doubled;',
];

const CHANGERS = [
  'effects.count++; return @cents;',
  'const { count } = effects; effects.count = count + 1; return @cents;',
  'const own = effects; own.count ||= 1; return @cents;',
  'return note?.() ?? @cents;',
  'return @lines.map(note);',
  'return [...@lines].map(line => note(line));',
  'for (const line of @lines) note(line); return @cents;',
  'return note`${@cents}`;',
  'Object.assign(effects, { count: 1 }); return @cents;',
  '[effects.count] = @lines; return @cents;',
  'return this.take();',
  'return this.#take();',
];

/** Members that keep no state for an instance, with what they need outside the class. */
const EXTRAS: [members: string, outside?: string][] = [
  [''],
  ['static #PATTERN = /a/; isValid() { return Money.#PATTERN.test(this.currency); }'],
  ['static #made = 0; static count() { return ++this.#made; } note() { Money.#made++; }'],
  ['async load(id = 1) { await this.currency; return id; }'],
  ['async load(...ids) { return ids; } later() { return async () => this.currency; }'],
  ['isAt(place) { const { currency, ...rest } = this; return { ...this, place, rest }; }'],
  [
    'label() { if (!other.has(this)) other.set(this, `${this.currency}!`); return other.get(this); }',
    'const other = new WeakMap();',
  ],
  [
    'code() { let code = other.get(this); if (code === undefined) other.set(this, (code = this.currency?.trim())); return code; }',
    'const other = new WeakMap();',
  ],
];

/** Members of a class with a private field. Each `run` uses `step` on the object itself, past a chain. */
const LINKS = [
  'run() { return this.step?.(); }',
  'run() { const { step } = this; return step(); }',
  'run = () => this.step();',
  'run() { return [1].map(() => this.step()); }',
  'run() { return super.run(); }',
  'run() { return this.#next(); } #next() { return this.step(); } other() { return this.step(); }',
];

const ATTACHED: [source: string, isAnotherForm: boolean][] = [
  ['url => request(url)', true],
  ['(url) => request(url)', true],
  ['function (...args) { return request(...args); }', true],
  ['url => request?.call(null, url)', true],
  ['url => `request(${url})`', false],
  ['(url, request = String) => request(url)', false],
];

const PREDICATES: [source: string, isRefused: boolean][] = [
  ['x => { x.returnUrl === undefined; }', true],
  ['x => { [x].some(each => { return each; }); }', true],
  ['function (x) { /* return */ x.text === "return"; }', true],
  ['x => { if (!x.tags) return; x.tags.length > 0; }', true],
  ['x => x.tags?.length', false],
  ['x => { if (x.tags) return true; }', false],
  ['x => x.tags && { x }', false],
];

/** The same numbers for the same seed. */
function picker(seed: number): <Item>(items: readonly Item[]) => Item {
  let state = seed;
  return items => items[(state = (state * 48_271) % 2_147_483_647) % items.length]!;
}

function classSample(store: Store, getter: string, pick: ReturnType<typeof picker>): Sample {
  const [extra, outside = ''] = pick(EXTRAS);
  const isDerived = pick([false, true]);
  const isShown = pick([false, true]);
  const hasPrivateFunction = getter.includes('this.#');
  const source = `${store.outside ?? ''} ${outside}
    class Base { currency = 'EUR'; }
    class Money ${isDerived ? 'extends Base' : ''} {
      ${store.fields ?? ''} ${extra}
      constructor(cents) { ${isDerived ? 'super();' : "this.currency = 'EUR';"} ${store.start} }
      ${isShown ? 'get ' : ''}amount() { return @cents; }
      ${isShown ? 'get ' : ''}all() { return @lines; }
      get value() { ${getter} }
      ${getter.includes('#doubled') ? 'get #doubled() { return 2 * @cents; }' : ''}
      ${getter.includes('take') ? `${hasPrivateFunction ? '#' : ''}take() { return note(); }` : ''}
      ${getter.includes('scaled') ? 'scaled(factor = 1) { return factor * @cents; }' : ''}
      change() { ${store.owner.replace('?', '')}cents = 7; @lines.unshift(7); }
    }
    return ${pick(['Money', 'class Euros extends Money {}'])};`
    .replaceAll('@', store.owner)
    .replaceAll('NAME', pick(NAMES));

  const isReader = READERS.includes(getter);
  const isVisible = store.kind === 'public' || (store.kind !== 'private' && isShown);
  const verdict = {
    effectsOfRecording: 0,
    equalsOther: false,
    isAsync: extra.startsWith('async'),
    ...(isReader && { equalsTwin: isVisible }),
    // What a function does with the instance cannot be told, so a getter that calls one is not run.
    ...(isReader && store.kind !== 'function' && { isKeptAsItWas: true }),
  };
  return { kind: 'class', source, verdict };
}

/** Compilers take these bodies out of the class. */
const WITH_PRIVATE_METHODS: [members: string, verdict: Sample['verdict']][] = [
  [
    `constructor(cents) { this.cents = cents; } get #twice() { return 2 * this.cents; }
    get value() { return this.#twice; } change() { this.cents++; }`,
    { equalsTwin: true, isKeptAsItWas: true },
  ],
  [
    `constructor(cents) { this.#check(cents); table.set(this, cents); } #check(cents) { return cents; }
    get value() { return table.get(this); } change() { table.set(this, 7); }`,
    { equalsTwin: true, isKeptAsItWas: true },
  ],
  [
    `constructor(cents) { this.lines = [cents]; } #sum() { return this.lines.length; }
    get value() { return this.#sum(); } change() { this.lines.push(7); }`,
    { equalsTwin: true, is: 'refused' },
  ],
  [
    `#lines = []; count = 0; constructor(cents) { this.#add(cents); } #add(cents) { this.#lines.push(cents); this.count++; }
    get value() { return Math.random() + 1 && this.#lines.length; } change() { this.#add(7); }`,
    { is: 'refused' },
  ],
];

/** Members of a class whose table holds nothing but what its fields give. */
const CACHES = [
  'text() { let text = table.get(this); text ??= `${this.cents}`; table.set(this, text); return text; }',
  'text() { let text = table.get(this); text ||= `${this.cents}`; table.set(this, text); return text; }',
];

/** Each getter and each store occurs, in combinations that the seed picks. */
export function samplesFor(seed: number): Sample[] {
  const pick = picker(seed);
  return [
    ...[...READERS, ...CHANGERS].map(getter => classSample(pick(STORES.slice(1, 5)), getter, pick)),
    // A compiled private getter is out of sight and always run, so it occurs only where it just reads.
    ...STORES.map(store => classSample(store, pick(READERS.filter(getter => !getter.includes('#'))), pick)),
    ...WITH_PRIVATE_METHODS.map(([members, verdict]): Sample => ({
      kind: 'class',
      source: `${TABLE.replace('NAME', 'table')} return class Money { currency = 'EUR'; ${members} };`,
      verdict: { equalsOther: false, ...verdict },
    })),
    ...CACHES.map((members): Sample => ({
      kind: 'class',
      source: `${TABLE.replace('NAME', 'table')}
        return class Money { constructor(cents) { this.cents = cents; } change() { this.cents++; } ${members} };`,
      verdict: { equalsTwin: true, equalsOther: false },
    })),
    ...[...LINKS, 'run() { return this.#id; } other() { return this.step(); }'].map((members): Sample => ({
      kind: 'link',
      source: `class Base { step() {} } ${members.includes('super') ? 'Base.prototype.run = function () { this.step(); };' : ''}
        return new (class Job extends Base { #id = 1; ${members} })();`,
      verdict: { isRefused: LINKS.includes(members) },
    })),
    ...ATTACHED.map(([source, isAnotherForm]): Sample => ({
      kind: 'attached',
      source: `function request(url) { return url; } return { request: Object.assign(request, { get: ${source} }) };`,
      verdict: { spoilsCount: isAnotherForm },
    })),
    ...PREDICATES.map(([source, isRefused]): Sample => ({
      kind: 'predicate',
      source: `return ${source};`,
      verdict: { isRefused },
    })),
  ];
}
