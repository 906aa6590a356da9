import type { AnyFunction } from '../../contracts/functions.ts';
import type { Mock, MockOptions } from '../../contracts/mock.ts';
import { MockCore } from '../../core/mock/core.ts';
import { MockHandle } from '../../core/mock/handle.ts';
import { checkOptions } from '../../core/mock/options.ts';
import { modelOf } from '../../core/model/double.ts';
import { at } from '../../core/runtime/lookup.ts';
import { SELF, type Key } from '../../core/selection/pattern.ts';
import { isClass } from '../../core/source/text.ts';
import { nameOf } from '../../core/values/format.ts';
import { behindStandIn } from '../../core/values/stand-ins.ts';
import { requireFunctionTransform } from '../patching/call-sites.ts';
import { spiedFunctionOf } from './components.ts';
import { placeAmongGlobals } from './globals.ts';
import { noFunctions, noProps, requireNamespace, requireSpiable } from './refusals.ts';
import { SpySet } from './spy-set.ts';

/** Settings of `spyOnFunction` and `spyOnModule`. */
type FunctionSpyOptions = Pick<MockOptions<unknown>, 'name' | 'adapter' | 'unarranged'>;

/** What the language and the compilers call a default export that has no name. */
const UNNAMED = /^(?:|_?default(?:_\d+)?|\w+_default|__vite_ssr_export_default__)$/;

/**
 * Spies on a function wherever your files call it or hand it on, inside its own file too. It also takes React's
 * `memo` and `forwardRef` components. What is not arranged runs the original. It needs the source transform,
 * with `functions: true`.
 *
 * @example using spy = spyOnFunction(rate); spy.when(f => f('usd')).returns(2);
 */
export function spyOnFunction<F extends AnyFunction>(fn: F, options?: FunctionSpyOptions): Mock<F> {
  requireFunctionTransform('spyOnFunction');
  const original = spiedFunctionOf(fn);
  requireSpiable(original);
  const name = UNNAMED.test(nameOf(original)) ? 'function' : nameOf(original);
  const core = spy(
    new SpySet(behindStandIn(fn) as object, new Map([[SELF, original]])),
    options,
    name,
    'spyOnFunction',
  );
  core.double.setCallable(true);
  return new MockHandle<F>(core);
}

/**
 * Does what `spyOnFunction` does, for each function that a module exports.
 *
 * @example using spy = spyOnModule(rates); spy.when(m => m.rate('usd')).returns(2);
 */
export function spyOnModule<M extends object>(namespace: M, options?: FunctionSpyOptions): Mock<M> {
  requireFunctionTransform('spyOnModule');
  const source = behindStandIn(namespace);
  requireNamespace(source);
  const functions = functionsIn(source);
  if (functions.size === 0) throw noFunctions(source);
  // A CommonJS module may be a function itself, as axios and express are.
  if (isSpiable(source)) functions.set(SELF, source);
  const core = spy(new SpySet(source, functions), options, 'module', 'spyOnModule');
  core.double.setCallable(functions.has(SELF));
  return new MockHandle<M>(core);
}

function spy(spies: SpySet, options: unknown, name: string, user: string): MockCore {
  const checked = checkOptions(options, user);
  if (checked.props) throw noProps(user);
  const core = new MockCore(checked, name, spies, 'original');
  spies.install(core.double);
  core.restorable = spies;
  return core;
}

/** A function's own name comes before its other ones, and `default` last, in whichever order a compiler lists them. */
function functionsIn(namespace: object): Map<Key, Function> {
  const functions = Object.keys(namespace).flatMap(key => {
    const fn = spiedFunctionOf(at(namespace, key));
    if (!isSpiable(fn)) return [];
    return [{ key, fn, rank: key === 'default' ? 2 : key === nameOf(fn) ? 0 : 1 }];
  });
  functions.sort((a, b) => a.rank - b.rank || (a.key < b.key ? -1 : 1));
  return new Map(functions.map(({ key, fn }) => [key, fn]));
}

function isSpiable(fn: unknown): fn is Function {
  return typeof fn === 'function' && !modelOf(fn) && !isClass(fn) && !placeAmongGlobals(fn);
}
