import { describe, test } from 'vitest';
import { comparesByFields, comparesByGetters, comparesByIdentity } from './money.ts';

describe('private fields', () => {
  test.each([
    ['TypeScript before 4.3', 'cents() { return __classPrivateFieldGet(this, _cents); }'],
    ['TypeScript and webpack, in a read', 'cents(){return(0,lib.gn)(this,ab,"f")}'],
    ['TypeScript and webpack, in a write', 'load(cents){(0,lib.GG)(this,ab,cents,"f")}'],
    ['esbuild and a minifier', 'constructor(c){ab(this,cd,c)}cents(){return ef(this,cd)}'],
  ])('are noticed as compiled by %s', (_, members) =>
    comparesByIdentity(`const ab = nothing, cd = table; class Money { ${members} }`),
  );

  test.each([
    ['a minified static', 'static#made=0;'],
    ['a short call in a method alone', 'show(){return f(this,e)}'],
    ['a short call in the constructor alone', 'constructor(){f(this,e)}'],
    ['short calls that read nothing', 'constructor(c){f(this,e,c)}listen(c){f(this,e,c)}'],
    ['calls with longer names', 'constructor(){nothing(this,e)}stop(){release(this,e)}'],
  ])('are not seen in %s', (_, members) =>
    comparesByFields(`const f = nothing, e = 'changed'; class Money { ${members} }`),
  );
});

test.each([
  '_classCallCheck',
  '_class_call_check',
  '_defineProperty',
  '_define_property',
  '_defineProperty2.default',
  '__publicField',
  '_callSuper',
  '_call_super',
  'helpers._defineProperty',
])("the compiler's helper %s keeps no state for an instance", helper =>
  comparesByFields(`
    let _classCallCheck, _class_call_check, _defineProperty, _define_property, __publicField;
    let _callSuper, _call_super, _defineProperty2 = {}, helpers = {};
    ${helper} = nothing;
    class Money { constructor() { ${helper}(this, Money); } get text() { return nothing(this); } }`),
);

test('an imported function counts as the function itself', () =>
  comparesByIdentity(`const state_1 = { slots };
    class Money { constructor(c) { (0, state_1.slots)(this).cents = c; } cents() { return (0, state_1.slots)(this).cents; } }`));

test('a class whose source does not parse alone is compared by identity', () =>
  comparesByIdentity(`class Money {}
    (function () { Money.prototype.made = () => [this, new.target]; })();`));

describe('a class that is written as a function', () => {
  test('is compared through the getters that show its state', () =>
    comparesByGetters(`
      function Money(c) { table.set(this, c); }
      Object.defineProperty(Money.prototype, 'cents', { get: function () { return table.get(this); } });`));

  test.each([
    [
      'only writes its entry',
      'function Money(c) { table.set(this, c); } Money.prototype.reset = function (c) { table.set(this, c); }',
    ],
    ['writes its entry through another name', 'function Money(c) { var _this = this; table.set(_this, c); }'],
    [
      'fills a record that a method reads',
      `function Money(c) { var all = slots(this); all.cents = c; }
       Money.prototype.cents = function () { return slots(this).cents; }`,
    ],
  ])('is compared by identity if it %s', (_, source) => comparesByIdentity(source));

  test.each([
    ['changes a value that it derives', 'var next = derive(this); next.class = "net"; return next;'],
    ['makes an object with private fields', 'return new (class { #at = 0; })();'],
  ])('is compared by its fields if a method %s', (_, body) =>
    comparesByFields(`
      function Money() {}
      Money.prototype.copy = function copy() { return derive(this); };
      Money.prototype.next = function next() { ${body} }`),
  );
});
