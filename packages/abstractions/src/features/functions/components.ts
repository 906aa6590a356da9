import { apply, doNothing, ownValue } from '../../core/runtime/builtins.ts';
import { wrappedComponent } from '../../core/third-party/react.ts';
import { nameOf } from '../../core/values/format.ts';
import { behindStandIn } from '../../core/values/stand-ins.ts';
import { reachedBy } from '../patching/call-sites.ts';
import { addPatch, removePatch, type Patch } from '../patching/patch-stacks.ts';
import { cannotPatch } from '../patching/refusals.ts';

/** The function that a spy on this value is about, if it is a function or a wrapped component. */
export function spiedFunctionOf(value: unknown): unknown {
  return wrappedComponent(value)?.plain ?? behindStandIn(value);
}

/** React calls the function inside a wrapped component, where no transform reaches. Gives the means to undo that. */
export function leadToSpies(value: unknown, label: string): () => void {
  const component = wrappedComponent(value);
  if (!component) return doNothing;
  const { holder, key, plain } = component;
  const throughSpies = (...args: unknown[]): unknown => apply(reachedBy(plain), undefined, args);
  // React reads `defaultProps` and `displayName` there.
  const replacement = Object.assign(component.adapt(throughSpies), ownValue(holder, key));
  Object.defineProperty(replacement, 'name', { value: nameOf(plain) });
  const descriptor = { ...Reflect.getOwnPropertyDescriptor(holder, key), value: replacement };
  const patch: Patch = { host: holder, key, descriptor, scope: undefined };
  if (!addPatch(patch)) throw cannotPatch(label, holder, key);
  return () => void removePatch(patch);
}
