/**
 * The look-up lives on `Boolean.prototype`, so that a call site reaches it from the literal `true`. Any
 * identifier, `globalThis` too, could be shadowed, and tests replace or spy on the members of globals.
 */
export const LOOK_UP = '__semanticMockingCallee';

/**
 * Sets up a realm. The two globals are the meeting point with `@semantic-mocking/abstractions`, which
 * defines the hook while something waits for a `new`.
 *
 * It is text because it runs in another realm than this module. It takes its built-ins up front, since
 * tests spy on them, and probes through a Proxy, which runs nothing of the callee's. It throws for what is
 * not a constructor because the engine's own message would quote the rewritten callee.
 */
export const RUNTIME: string = `
  'use strict';
  const realm = globalThis, { Proxy, TypeError } = realm, { captureStackTrace } = Error;
  const known = new WeakSet(), isKnown = known.has.bind(known), remember = known.add.bind(known);
  const probe = { construct: () => probe };
  function isConstructor(callee) {
    try { new (new Proxy(callee, probe))(); } catch { return false; }
    remember(callee);
    return true;
  }
  function lookUp(callee, text) {
    if (isKnown(callee) || isConstructor(callee)) {
      const hook = realm.__semanticMockingNew;
      return hook ? hook(callee) : callee;
    }
    return function refuse() {
      const error = new TypeError(text + ' is not a constructor');
      captureStackTrace?.(error, refuse);
      throw error;
    };
  }
  const settings = { configurable: true, writable: true };
  Object.defineProperty(Boolean.prototype, '${LOOK_UP}', { ...settings, value: lookUp });
  Object.defineProperty(realm, '__semanticMockingIntercept', { ...settings, value: true });
`
  .replace(/\s+/g, ' ')
  .trim();

/**
 * A statement that sets up the realm, unless that has been done. The code stays in a string, where
 * coverage tools see no functions or branches in it.
 */
export const PRELUDE: string = `/* istanbul ignore next */true.constructor.constructor(${JSON.stringify(
  `if (!true.${LOOK_UP}) (() => { ${RUNTIME} })();`,
)})();`;

/**
 * What goes before and after the callee of a `new`. Where the realm has no look-up, as when a function is
 * turned into text and run elsewhere, it picks `Object`, which hands a constructor straight back. It picks
 * by index, since coverage would count `??` as a branch.
 */
export function aroundCallee(text: string): readonly [before: string, after: string] {
  return [`([true.${LOOK_UP},{}.constructor][+!true.${LOOK_UP}](`, `,${asLiteral(text)}))`];
}

/** A string literal that stays on one line. */
export function asLiteral(text: string): string {
  return JSON.stringify(text).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029');
}
