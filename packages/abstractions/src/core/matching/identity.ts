import { isProxy } from '../runtime/builtins.ts';
import { mockedValues } from '../runtime/mocked.ts';
import { isForeignMock } from '../third-party/other-tools.ts';
import { leadsToItsData } from '../third-party/package-values.ts';
import { isSummary } from '../values/kept.ts';
import { unlessUnseen } from '../runtime/unseen.ts';
import { fieldsOf, type View } from '../values/view.ts';
import type { IdentityReason } from './difference.ts';

/** Why what can be seen of an object does not tell whether another equals it; `undefined` if it does. */
export function identityReason(source: object, view: View | undefined): IdentityReason | undefined {
  if (!view) return typeof source === 'function' ? 'function' : 'opaque';
  if (isSummary(view)) return undefined;
  const { kind, hiddenState } = view.type;
  if (hiddenState === 'unseen') return mockedValues.has(source) ? 'double' : 'privateState';
  if (kind !== 'record' && kind !== 'instance') return undefined;
  if (isForeignMock(source)) return 'foreignMock';
  if (kind === 'record') return isBlankProxy(source) ? 'blankProxy' : undefined;
  return hiddenState === 'shown' || fieldsOf(view).enumerable > 0 ? undefined : 'noVisibleState';
}

/** A proxy that lists nothing may still give values for the names that it knows. */
function isBlankProxy(source: object): boolean {
  if (isProxy(source) !== true || unlessUnseen(Reflect.ownKeys, source)?.length !== 0) return false;
  return !unlessUnseen(leadsToItsData, source);
}
