import { BITS } from './traits.ts';

/**
 * The part of `FUNCTION_RUNTIME` that lets a function be found again, though one holder got it before its spy
 * and another got the stand-in.
 *
 * - `behind` gives the function for a stand-in, and any other value as it is.
 * - `searching` has a built-in collection look for the form of a function that it holds.
 * - `listener` gives a call such as `off` the form that the same object got from a call such as `on`.
 *   `subscription` outlasts that call, so it does not hold the object.
 */
export const IDENTITY_RUNTIME: string = `
  const originals = weakMap(), searches = weakMap(), subscriptions = weakMap();
  const behind = value => (typeof value === 'function' && originals.get(value)) || value;
  let hasStandIns = false, subscription;
  function noteStandIn(standIn, original) {
    hasStandIns = true;
    originals.set(standIn, original);
    originals.set(original, original);
  }
  for (const [{ prototype }, names] of [
    [Array, 'includes indexOf lastIndexOf'], [Set, 'add has delete'], [Map, 'set get has delete'],
    [WeakSet, 'add has delete'], [WeakMap, 'set get has delete'],
  ]) {
    const list = prototype === Array.prototype ? prototype.values : prototype.keys;
    for (const name of names.split(' ')) searches.set(prototype[name], searching(prototype[name], list));
  }
  function searching(method, list) {
    return function (...args) {
      const original = typeof args[0] === 'function' && originals.get(args[0]);
      if (original && !list) args[0] = original;
      else if (original) for (const held of apply(list, this, [])) if (behind(held) === original) args[0] = held;
      return apply(method, this, args);
    };
  }
  function subscribing(receiver, bits) {
    const source = Object(receiver) === receiver ? receiver : realm;
    if (!subscriptions.get(source)) subscriptions.set(source, { added: undefined });
    subscription = { ofSource: subscriptions.get(source), removes: bits & ${BITS.removesListener}, event: undefined };
  }
  function listener(value, given) {
    const { ofSource, removes, event } = subscription;
    if (typeof value === 'string' || typeof value === 'symbol') subscription.event ??= value;
    if (typeof value !== 'function') return given;
    const added = ofSource.added ??= weakMap(), latest = added.get(behind(value));
    if (!removes) added.set(behind(value), { given, event, earlier: latest, isRemoved: false });
    else for (let each = latest; each; each = each.earlier) {
      if (each.isRemoved || each.event !== event) continue;
      each.isRemoved = true;
      return each.given;
    }
    return given;
  }
`;
