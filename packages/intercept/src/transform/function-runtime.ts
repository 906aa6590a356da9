import { IDENTITY_RUNTIME } from './identity-runtime.ts';
import { asLiteral, LOOK_UP, RUNTIME } from './runtime.ts';
import { BITS } from './traits.ts';

/** The start of the look-ups' names on `Boolean.prototype`. It is short, as each call of a file has it. */
export const USE = '__sm';

/** Where `[value]` has the value to hand on: at 0 while there is no spy, and else at a getter that asks the spies. */
export const INDEX: string = `${USE}At`;

/** No program asks an array for this. An index from 0 up on their prototype would slow every array down. */
const INDEX_OF_GETTER = -(2 ** 30);

/** With this, a top-level function tells the spies that it is running, which it may do past them. */
export const ENTRY = '__semanticMockingUseEntry';

const LISTENER_BITS = BITS.addsListener | BITS.removesListener;

/**
 * Sets up a realm for the option `functions`, after `RUNTIME`. The global is the meeting point with
 * `@semantic-mocking/abstractions`, which fills in `spies` while there are any.
 *
 * There is a look-up for each kind of `Use`. Each is called with `new`. That starts with a keyword, so it cannot
 * continue a line that has no semicolon, and V8 leaves it out of its messages. As `new` gives only objects, a
 * value travels in a box. No look-up is still running when the call is made, so none is in its stack.
 *
 * - `Callee` throws for what is no function, because V8 would not know its name.
 * - `Owner` gives an object whose members are bound to the real one, so that each is read once, in its turn.
 *   `OptionalOwner` does that in an optional chain.
 * - `Kept` is for what is handed on while a file loads. Other values, which are most uses, go by `INDEX`.
 * - `isSkipped` passes from one look-up of an optional chain to the next, and no other code runs between them.
 * - `bindings` knows what `bind` has made, so that a call of it reaches a later spy. Under Jest, Node's
 *   functions have the `bind` of another realm.
 * - `Ready` stands for `Function` in the prelude of every later file, which so compiles nothing.
 */
export const FUNCTION_RUNTIME: string = `
  'use strict';
  const realm = globalThis, { Object, Proxy, TypeError, WeakMap } = realm, { captureStackTrace } = Error;
  const { apply, getPrototypeOf } = Reflect, { get, set } = WeakMap.prototype;
  const { bind, call } = Function.prototype, withReceiver = call.bind(bind, call), bindTo = call.bind(bind);
  function weakMap() {
    const map = new WeakMap();
    return { get: bindTo(get, map), set: bindTo(set, map) };
  }
  ${IDENTITY_RUNTIME}
  const copies = weakMap(), bindings = weakMap();
  const { defineProperty } = Object, arrays = Array.prototype, booleans = Boolean.prototype;
  const atGetter = { configurable: true, get() { return handedOn(this[0], this[1]); } };
  let spies;
  const state = {
    get spies() { return spies; },
    set spies(value) {
      if (value !== undefined && !(${INDEX_OF_GETTER} in arrays)) defineProperty(arrays, ${INDEX_OF_GETTER}, atGetter);
      spies = value;
      booleans.${INDEX} = value === undefined ? 0 : ${INDEX_OF_GETTER};
    },
    fileThatKept: copies.get,
    noteStandIn,
  };
  const isAbsent = value => value === undefined || value === null;
  let isSkipped = false;

  function current(value, bits, isHandedOn) {
    if (spies === undefined || typeof value !== 'function') return value;
    if (spies.concern(value)) return spies.standInFor(value, { isCopy: (bits & ${BITS.isCopy}) > 0, isHandedOn });
    const binding = bindings.get(value), target = binding && current(binding.target, bits, isHandedOn);
    if (!binding || target === binding.target) return value;
    if (binding.standsFor !== target) noteStandIn(binding.standIn = apply(bind, target, binding.args), value);
    binding.standsFor = target;
    return binding.standIn;
  }
  function handedOn(value, bits, file) {
    const given = current(value, bits, true);
    if (file !== undefined && typeof value === 'function' && given === value) copies.set(value, file);
    return given;
  }
  function noting(realmsBind) {
    return function (...args) {
      const made = apply(realmsBind, this, args);
      if (typeof made === 'function') bindings.set(made, { target: this, args, standsFor: undefined, standIn: undefined });
      return made;
    };
  }
  function fail(message, above) {
    const error = new TypeError(message);
    captureStackTrace?.(error, above);
    throw error;
  }
  function refusal(text) {
    return function refuse() { fail(text + ' is not a function', refuse); };
  }
  function skips(value, bits, optional) {
    const does = isAbsent(value) && ((bits & optional) > 0 || ((bits & ${BITS.isAfterOptional}) > 0 && isSkipped));
    isSkipped = does && (bits & ${BITS.isBeforeCall}) > 0;
    return does;
  }
  function bound(callee, receiver, text, bits) {
    if (typeof callee !== 'function') return refusal(text);
    if (bits & ${LISTENER_BITS}) subscribing(receiver, bits);
    return withReceiver((hasStandIns && searches.get(callee)) || current(callee, bits, false), receiver);
  }
  const traps = {
    get({ owner, text, bits }, key) {
      if (isAbsent(owner)) fail('Cannot read properties of ' + owner + " (reading '" + String(key) + "')", traps.get);
      const callee = owner[key];
      if (bits & ${BITS.isOptionalCall} && skips(callee, bits, ${BITS.isOptionalCall})) return callee;
      const isBind = key === 'bind' && typeof callee === 'function' && getPrototypeOf(callee)?.bind === callee;
      return bound(isBind ? noting(callee) : callee, owner, text, bits);
    },
  };
  const lookUps = {
    Callee: function (callee, text, bits) {
      if (bits & ${LISTENER_BITS}) subscribing(undefined, bits);
      return typeof callee === 'function' ? current(callee, bits, false) : refusal(text);
    },
    OptionalCallee: function (box, text, bits) {
      if (skips(box[0], bits, ${BITS.isOptionalCall | BITS.isOptionalMember})) return box;
      return [bound(box[0], undefined, text, bits)];
    },
    Owner: function (owner, text, bits, file) {
      return new Proxy({ owner: handedOn(owner, bits, file), text, bits }, traps);
    },
    OptionalOwner: function (box, text, bits, file) {
      const owner = box[0];
      if (isAbsent(owner) && (skips(owner, bits, ${BITS.isOptionalMember}) || !(bits & ${BITS.isAfterOptional}))) return box;
      box[0] = lookUps.Owner(owner, text, bits, file);
      return box;
    },
    Method: function (box, text, bits) {
      if (skips(box[0], bits, ${BITS.isOptionalCall | BITS.isOptionalMember})) return box;
      return [{ bind: receiver => bound(box[0], receiver, text, bits) }];
    },
    Link: function (box) {
      isSkipped = isAbsent(box[0]);
      return box;
    },
    Kept: function (box, bits, file) {
      if (typeof box[0] === 'function') box[0] = handedOn(box[0], bits, file);
      return box;
    },
    Spread: function (items) {
      if (spies !== undefined) for (let at = 0; at < items.length; at++) items[at] = handedOn(items[at]);
      return items;
    },
    Listener: function (box, bits, file) {
      const given = handedOn(box[0], bits, file);
      return [subscription ? listener(box[0], given) : given];
    },
    Compared: function (box) {
      if (hasStandIns) box[0] = behind(box[0]);
      return box;
    },
  };
  const settings = { configurable: true, writable: true };
  const define = (name, value) => defineProperty(booleans, name, { ...settings, value });
  for (const name of Object.keys(lookUps)) define('${USE}' + name, { constructor: lookUps[name] });
  define('${USE}Ready', () => () => {});
  define('${INDEX}', 0);
  define('${ENTRY}', id => {
    if (spies !== undefined && spies.watch(id)) spies.noteEntry(id);
  });
  const constructorFor = true.${LOOK_UP};
  define('${LOOK_UP}', (callee, text) => current(constructorFor(callee, text), 0, false));
  defineProperty(realm, '__semanticMockingFunctions', { ...settings, value: state });
`
  .replace(/\s+/g, ' ')
  .trim();

/** A text, which stays as it is, or a sign with the spaces around it. */
const TEXT_OR_SIGN = /('[^']*'|"[^"]*")| ?([=,;:?&|{}()<>]) ?/g;

/** Each file may carry it, so it has no spare spaces. */
export const BOTH_RUNTIMES: string =
  `if (!true.${LOOK_UP}) (() => { ${RUNTIME} })(); (() => { ${FUNCTION_RUNTIME} })();`.replace(
    TEXT_OR_SIGN,
    '$1$2',
  );

/** `PRELUDE`, for this option. With `runtimeFile` it has Node load the runtime from there, and is much shorter. */
export function functionPrelude(runtimeFile?: string): string {
  const file = runtimeFile && asLiteral(runtimeFile);
  const body = file
    ? `true.constructor.constructor(process.getBuiltinModule('module').createRequire(${file})(${file}).BOTH_RUNTIMES)();`
    : BOTH_RUNTIMES;
  return `/* istanbul ignore next */[true.${USE}Ready,true.constructor.constructor][+!true.${USE}Ready](${asLiteral(body)})();`;
}
