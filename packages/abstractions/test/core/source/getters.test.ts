import { makeObservable, observable, runInAction } from 'mobx';
import { describe, expect, test } from 'vitest';
import { differs, fails, matches } from '../../../../../conformance-tests/src/support/check.ts';
import { arg, times } from '../../support/library.ts';
import { spyCalledWith } from '../../support/spy-called-with.ts';
import { run } from './from-text.ts';

describe('a getter that only reads is compared as it was at the call', () => {
  function isKept(body: string, helper = ''): void {
    const order = run(`
      const linesOf = new WeakMap(), _count = new WeakMap(), ab = _count, c = _count;
      ${helper};
      return new (class Order {
        #count; #lines; #byName;
        constructor() { this.fill(1); }
        fill(n) {
          this.#count = n; this.#lines = [n, n]; this.#byName = new Map([['a', n]]);
          linesOf.set(this, [n, n]); _count.set(this, n);
        }
        last() { return this.#lines.length - 1; }
        times(factor = 1) { return factor * this.#count; }
        get value() {${body}}
      })();`) as { value: unknown; fill(n: number): void };
    const before = order.value;
    const save = spyCalledWith(order);
    order.fill(2);

    save.verify(f => f(arg.like({ value: before })), times.once);
    save.verify(f => f(arg.like({ value: order.value })), times.never);
  }

  test.each([
    'return [...this.#lines];',
    'return [...linesOf.get(this)];',
    'return [...this.#byName.values()];',
    'return Object.freeze([...this.#lines]);',
    'return Object.freeze({ count: this.#count });',
    'return Math.max(0, Math.round(this.#count));',
    'return this.#lines.map(line => 2 * line);',
    'return this.#lines.map(n=>2*n);',
    'return this.#lines.reduce((sum, line) => sum + line, 0);',
    'return this.#lines.at(this.last());',
    'return this.times(3);',
    'const { length } = this.#lines; return length * this.#count;',
    'const count=this.#count;return count',
    'let sum = 0; for (const line of this.#lines) sum = sum + line; return sum;',
    'let sum=0;for(const n of this.#lines)sum+=(n+1)*2;return sum',
    'let sum = 0; for (let i = 0; i < 2; i++) sum += this.#lines[i]; return sum;',
    'return `${this.#count} lines, or count = sum(lines)`; // this.#count++\n',
  ])('%s', body => isKept(body));

  test.each([
    ['TypeScript', '__classPrivateFieldGet', '(this, _count, "f")'],
    ['esbuild', '__privateGet', '(this, _count)'],
    ['Babel', '_classPrivateFieldGet', '(this, _count)'],
    ['Oxc', '_classPrivateFieldGet2', '(this, _count)'],
    ['SWC', '_class_private_field_get', '(this, _count)'],
    ['TypeScript and a minifier', 'fn', '(this,ab,"f")'],
    ['esbuild and a minifier', 'f', '(this,c)'],
  ])('a private field, compiled by %s', (_, helper, args) =>
    isKept(`return ${helper}${args};`, `const ${helper} = (owner, table) => table.get(owner)`),
  );

  test('one that makes a Date, with or without the transform', () => {
    class Task {
      #due = 1;
      get due(): Date {
        return new Date(this.#due);
      }
      postpone(): void {
        this.#due++;
      }
    }
    const task = new Task();
    const save = spyCalledWith(task);
    task.postpone();

    save.verify(f => f(arg.like({ due: new Date(1) })), times.once);
    save.verify(f => f(arg.like({ due: new Date(2) })), times.never);
  });

  test('a MobX field, on an object that has symbols of its own', () => {
    const todo = makeObservable({ [Symbol('kind')]: 'todo', title: 'draft' }, { title: observable });
    const save = spyCalledWith(todo);
    runInAction(() => (todo.title = 'final'));

    save.verify(f => f(arg.like({ title: 'draft' })), times.once);
    save.verify(f => f(arg.like({ title: 'final' })), times.never);
  });
});

describe('recording and printing do not run a getter that may change something', () => {
  /** `members` declares the getter `value`, which leaves a mark on `log` when it runs. */
  function isLeftAlone(members: string, helper = ''): void {
    const { order, log } = run(`
      const log = [], note = () => log.push('ran');
      ${helper};
      return { log, order: new (class Order { #lines = [1]; ${members} })() };
    `) as { order: { value: unknown }; log: string[] };
    const isUntouched = (): boolean => log.length === 0 && !Object.isFrozen(log);

    const save = spyCalledWith(order);
    fails(() => save.verify(f => f(arg.any()), times.never), 'save(Order');
    expect(isUntouched()).toBe(true);

    Reflect.get(order, 'value');
    expect(isUntouched()).toBe(false);
  }

  test.each([
    ['note?.()', ''],
    ['steps[0]()', 'const steps = [note]'],
    ['steps[0]?.()', 'const steps = [note]'],
    ['[...ids]', 'const ids = (function* () { yield note(); })()'],
    ['Math.random()', 'const Math = { random: note }'],
    ['Object.freeze(log)', ''],
    ['this.#lines.map(note)', ''],
    ['repository.find({ id: 1 })', 'const repository = { find: note }'],
    ['cursor.values()', 'const cursor = { values: note }'],
    ['f(log)', 'const f = note'],
    ['bump(this,n)', 'const bump = note, n = 1'],
    ['a.f(this,n)', 'const a = { f: note }, n = 1'],
  ])('%s', (expression, helper) => isLeftAlone(`get value() { return ${expression}; }`, helper));

  test.each([
    ['another getter', 'get value() { return this.next; } get next() { return note(); }'],
    ['a method', 'get value() { return this.take(); } take() { return note(); }'],
    ['a function that a getter gives', 'get value() { return this.take(); } get take() { return note; }'],
    ['a private method', 'get value() { return this.#take(); } #take() { return note(); }'],
    ['a function that has the name of a harmless method', 'get value() { return note(); } note() {}'],
    [
      'an arrow function without parentheses',
      'take = n => log.push(n); get value() { return this.take(1); }',
    ],
    ['the default of a parameter', 'take(n = note()) { return n; } get value() { return this.take(); }'],
    ['a for-in loop', 'get value() { for (const key in this.#lines) log[key] = 1; }'],
    ['a line after a declaration without a semicolon', 'get value() { let line\n log[0] = line }'],
    ['a tagged template', 'get value() { return note`a`; }'],
    [
      'getters that lead back to each other',
      `get first() { return this.isDone ? this.value : this.next; }
       get value() { return this.first; }
       get next() { return note(); }`,
    ],
    [
      'a method that calls itself',
      'get value() { return this.take(1); } take(n) { return n ? this.take(0) : this.next(); } next() { note(); }',
    ],
  ])('through %s', (_, members) => isLeftAlone(members));

  test.each([
    ['a subclass', 'new (class extends Lazy { load() { return log.push(1); } })()'],
    ['one instance', 'Object.assign(new Lazy(), { load: () => log.push(1) })'],
  ])('where %s replaces a method that was harmless in an earlier call', (_, second) => {
    const { log, values } = run(`
      const log = [];
      class Lazy { #id = 1; load() { return this.#id; } get value() { return this.load(); } }
      return { log, values: [new Lazy(), ${second}] };`) as { log: unknown[]; values: object[] };

    for (const value of values) spyCalledWith(value);

    expect(log).toEqual([]);
  });
});

test('a getter that throws is printed as a getter, and the other fields are compared', () => {
  const order = run('return { id: 1, lines: [], get first() { return this.lines[0].name; } };') as object;
  const save = spyCalledWith(order);

  save.verify(f => f(arg.like({ id: 1 })), times.once);
  fails(() => save.verify(f => f(arg.like({ id: 2 }))), 'save({ id: 1, lines: [], first: [Getter] })');
});

test('a getter that makes a new function each time does not keep equal instances apart', () => {
  const Money = run(`
    const table = new WeakMap();
    return class Money {
      constructor(cents) { table.set(this, cents); }
      get cents() { return table.get(this); }
      get reader() { return () => this.cents; }
    };`) as new (cents: number) => object;

  matches(new Money(1), new Money(1));
  differs(new Money(1), new Money(2), 'at cents');
});

describe('a getter that leads to a private one', () => {
  const ticketWith = (members: string) =>
    run(`const log = [];
      return [new (class { #step = 1; ${members} skip() { this.#step++; } get number() { return this.#next; } })(), log];`) as [
      { skip(): void },
      unknown[],
    ];

  test.each([
    'get #next() { return log.push(1); }',
    'get #next() { return this.#last; } get #last() { return log.push(1); }',
    'get #next() { if (log) { if (log) { return log.push(1); } } }',
  ])('is not run by recording if that changes something: %s', members => {
    const [ticket, log] = ticketWith(members);
    spyCalledWith(ticket);
    expect(log).toEqual([]);
  });

  test('is compared as it was if that only reads', () => {
    const [ticket] = ticketWith(
      'get #next() { const step = this.#step; if (step) { return step; } } get #other() { return log.push(1); }',
    );
    const save = spyCalledWith(ticket);
    ticket.skip();
    save.verify(f => f(arg.like({ number: 1 })));
    save.verify(f => f(arg.like({ number: 2 })), times.never);
  });
});
