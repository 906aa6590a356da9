import { mock } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../support/case.ts';
import { check, differs, matches } from '../support/check.ts';

/** From text, so that no compiler changes it. The members only have to look like a compiler's output; none runs. */
function classWith(members: string): new () => { load(): unknown } {
  // oxlint-disable-next-line typescript/no-implied-eval
  return (new Function(`return class { id = 1; ${members} }`) as () => new () => { load(): unknown })();
}

const onPrototype = (fn: string): string => `static { this.prototype.load = ${fn}; }`;

export const compiledClassCases: Case[] = [
  ...rule('B3', {
    'a method counts as async when a compiler has rewritten it for an old target'() {
      const asynchronous = [
        'load(id) { return __awaiter(this, void 0, void 0, function* () {}); }',
        'load() {\n return tslib_1.__awaiter(this, void 0, void 0, function* () {}); }',
        'load() { return __async(this, null, function* () {}); }',
        'load() { for (var i = 0; i < 1; i++) { rest[i] = 1; } return _async_to_generator(function* () {})(); }',
        'load() { return (0, _asyncToGenerator.default)(function* () {})(); }',
        onPrototype('function load(id, more) {\n  return _load12.apply(this, arguments);\n  }'),
      ];
      const synchronous = [
        'load() { return () => __awaiter(this, void 0, void 0, function* () {}); }',
        'load() { later(function () { return __awaiter(this); }); }',
        'load() { return __asyncGenerator(this, arguments, function* () {}); }',
        onPrototype('function load(id) { return _other.apply(this, arguments); }'),
        onPrototype('() => function load() { return _load.apply(this, arguments); }'),
      ];
      for (const member of [...asynchronous, ...synchronous]) {
        const givesPromise = mock(classWith(member)).instance.load() !== undefined;
        check(givesPromise === asynchronous.includes(member), `this is taken for what it is: ${member}`);
      }
    },
  }),
  ...rule('M4', {
    'private fields are noticed when a compiler has rewritten them, and private methods are no state'() {
      for (const member of [
        '#amount; read() { return this.#amount; }',
        'read() { return __classPrivateFieldGet(this, _amount, "f"); }',
        'read() { return __privateGet(this, _amount); }',
        'read() { return _classPrivateFieldGet(_amount, this); }',
        'read() { return _class_private_field_get(this, _amount); }',
      ]) {
        const Compiled = classWith(member);
        differs(new Compiled(), new Compiled(), 'compared by identity');
      }
      for (const member of [
        '#helper() {} read() { return this.#helper(); }',
        'read() { return __classPrivateFieldGet(this, _instances, "m", _helper).call(this); }',
        'colour() { return "#fff"; }',
      ]) {
        const Compiled = classWith(member);
        matches(new Compiled(), new Compiled());
      }
    },
    "a fake clock's Date equals a real one"() {
      const dateNamed = (name: string): DateConstructor =>
        Object.defineProperty(class extends Date {}, 'name', { value: name }) as DateConstructor;
      for (const name of ['ClockDate', 'MockDate', 'Date']) matches(new Date(5), new (dateNamed(name))(5));
      for (const name of ['DueDate', 'DateOnly']) differs(new Date(5), new (dateNamed(name))(5));
      differs(new Date(5), new (dateNamed('ClockDate'))(6));
    },
  }),
];
