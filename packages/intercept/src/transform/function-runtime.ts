import { LOOK_UP, RUNTIME } from './runtime.ts';

/** The start of the names that the option `functions` puts on `Boolean.prototype`, beside the look-up for `new`. */
export const USE = '__semanticMockingUse';

/**
 * Sets up a realm for the option `functions`. The global is the meeting point with
 * `@semantic-mocking/abstractions`, which fills in `spies` while there are any.
 *
 * Each look-up is called with `new`. That starts with a keyword, so it cannot continue a line that has no
 * semicolon, and V8 leaves it out of its messages. As `new` gives only objects, a value travels in a box.
 *
 * - `Callee` gives the function to call. It throws for what is none, because V8 would no longer know its name.
 * - `Owner` gives an object whose members are bound to the real one, so that each is read once, in its turn.
 * - `Ready` stands for `Function` in the prelude of every later file, which so compiles nothing.
 * - `Entry` tells the spies that a top-level function is running, which it may do past them.
 */
export const FUNCTION_RUNTIME: string = `
  'use strict';
  const realm = globalThis, { Proxy, TypeError } = realm, { captureStackTrace } = Error;
  const { bind, call } = Function.prototype, withReceiver = call.bind(bind, call);
  const copies = new WeakMap(), noteCopy = copies.set.bind(copies);
  const state = { spies: undefined, fileThatKept: copies.get.bind(copies) };
  function current(value) {
    const { spies } = state;
    return spies !== undefined && spies.concern(value) ? spies.standInFor(value) : value;
  }
  function kept(value, file) {
    const given = current(value);
    if (file !== undefined && typeof value === 'function' && given === value) noteCopy(value, file);
    return given;
  }
  function refusal(text) {
    return function refuse() {
      const error = new TypeError(text + ' is not a function');
      captureStackTrace?.(error, refuse);
      throw error;
    };
  }
  function bound(callee, receiver, text, isOptional) {
    if (typeof callee === 'function') return withReceiver(current(callee), receiver);
    return isOptional && (callee === undefined || callee === null) ? callee : refusal(text);
  }
  const traps = { get: ({ owner, text, isOptional }, key) => bound(owner[key], owner, text, isOptional) };
  const lookUps = {
    Callee: function (callee, text) {
      return typeof callee === 'function' ? current(callee) : refusal(text);
    },
    Optional: function (box, text) {
      return [bound(box[0], undefined, text, true)];
    },
    Owner: function (box, text, isOptional, file) {
      if (box[0] === undefined || box[0] === null) return box;
      return [new Proxy({ owner: kept(box[0], file), text, isOptional }, traps)];
    },
    Value: function (box, file) {
      box[0] = kept(box[0], file);
      return box;
    },
    Ready: () => () => {},
    Entry(id) {
      const { spies } = state;
      if (spies !== undefined && spies.watch(id)) spies.noteEntry(id);
    },
  };
  const settings = { configurable: true, writable: true };
  for (const name of Object.keys(lookUps))
    Object.defineProperty(Boolean.prototype, '${USE}' + name, { ...settings, value: lookUps[name] });
  Object.defineProperty(realm, '__semanticMockingFunctions', { ...settings, value: state });
`
  .replace(/\s+/g, ' ')
  .trim();

const BOTH_RUNTIMES = `if (!true.${LOOK_UP}) (() => { ${RUNTIME} })(); (() => { ${FUNCTION_RUNTIME} })();`;

/** `PRELUDE`, for this option. Every file carries it, so it has no spare spaces. */
export const FUNCTION_PRELUDE: string =
  `/* istanbul ignore next */[true.${USE}Ready,true.constructor.constructor][+!true.${USE}Ready]` +
  `(${JSON.stringify(BOTH_RUNTIMES.replace(/ ?([=,;:?&|{}()]) ?/g, '$1'))})();`;
