import { runInThisContext } from 'node:vm';
import { expect, test } from 'vitest';
import { mock, mockFunction } from '../src/index.ts';
import { vitestAdapter } from './load.ts';

const adapter = vitestAdapter();

/** The bodies only have to look like a compiler's output; none of them runs. */
const classWith = (member: string) => runInThisContext(`(class { id = 1; ${member} })`);

test.each([
  ['#amount; read() { return this.#amount; }', true],
  ['read() { return __classPrivateFieldGet(this, _amount, "f"); }', true],
  ['read() { return __privateGet(this, _amount); }', true],
  ['read() { return _classPrivateFieldGet(_amount, this); }', true],
  ['read() { return _class_private_field_get(this, _amount); }', true],
  ['#helper() {} read() { return this.#helper(); }', false],
  ['read() { return __classPrivateFieldGet(this, _instances, "m", _helper).call(this); }', false],
  ['colour() { return "#fff"; }', false],
])('a class with %s hides state: %s', (member, hidesState) => {
  const Compiled = classWith(member);
  const callback = mockFunction({ adapter });
  callback.instance(new Compiled());
  expect(callback.calls(f => f(new Compiled()))).toHaveLength(hidesState ? 0 : 1);
});

test.each([
  ['load(id) { return __awaiter(this, void 0, void 0, function* () {}); }', true],
  ['load() {\n return tslib_1.__awaiter(this, void 0, void 0, function* () {}); }', true],
  ['load() { return __async(this, null, function* () {}); }', true],
  ['load() { var _this = this; return _async_to_generator(function* () {})(); }', true],
  ['load() { return (0, _asyncToGenerator.default)(function* () {})(); }', true],
  ['load() { for (var i = 0; i < 1; i++) { rest[i] = 1; } return __awaiter(this); }', true],
  [
    'load = 1; static { this.prototype.load = function load(id) { return _load.apply(this, arguments); }; }',
    true,
  ],
  [
    'load = 1; static { this.prototype.load = function load(id) { return _other.apply(this, arguments); }; }',
    false,
  ],
  ['load() { return () => __awaiter(this, void 0, void 0, function* () {}); }', false],
  ['load() { later(function () { return __awaiter(this); }); }', false],
  ['load() { return __asyncGenerator(this, arguments, function* () {}); }', false],
])('%s is async: %s', (member, isAsync) => {
  const { instance } = mock<{ load(): unknown }>(classWith(member), { adapter });
  expect(instance.load() instanceof Promise).toBe(isAsync);
});
