import type { Adapter, SupportedEngine } from '../../contracts/adapter.ts';
import { isObject } from '../runtime/builtins.ts';
import { misuse } from '../runtime/errors.ts';
import { shared } from '../runtime/shared.ts';
import { format } from '../values/format.ts';
import { checkVersion } from './version.ts';

const choice = shared('adapterChoice', () => ({
  imported: [] as Adapter[],
  chosen: undefined as Adapter | undefined,
}));

/**
 * Chooses the engine for mocks made from now on, whichever adapters are imported. `undefined` withdraws
 * the choice. Gives the choice that it replaces.
 */
export function useAdapter(adapter: Adapter | undefined): Adapter | undefined {
  if (adapter !== undefined) requireAdapter(adapter, 'useAdapter');
  const previous = choice.chosen;
  choice.chosen = adapter;
  return previous;
}

/**
 * For adapter authors: call it as your package loads, so that importing the package selects it. With `engine`,
 * it refuses an older version than the adapter supports, and warns of a newer one.
 */
export function registerAdapter<Native>(adapter: Adapter<Native>, engine?: SupportedEngine): Adapter<Native> {
  requireAdapter(adapter, 'registerAdapter');
  if (engine) checkVersion(engine);
  // A package's second copy, in the other module format, is no second engine.
  if (!choice.imported.some(({ name }) => name === adapter.name)) choice.imported.push(adapter);
  return adapter;
}

export function currentAdapter(): Adapter {
  const { chosen, imported } = choice;
  if (chosen) return chosen;
  if (imported.length === 1) return imported[0]!;
  if (imported.length === 0) {
    throw misuse(
      'No mocking engine is selected.',
      "Import one adapter, in your runner's set-up file or in the test:\n\n" +
        "  import '@semantic-mocking/adapter-sinon';",
    );
  }
  throw misuse(
    `Several adapters are imported (${imported.map(({ name }) => name).join(', ')}), and none is chosen.`,
    'Import only one, or choose with the adapter that its package exports:\n\n  useAdapter(adapter);',
  );
}

export function requireAdapter(value: unknown, apiName: string): asserts value is Adapter {
  const candidate: Partial<Adapter> = isObject(value) ? value : {};
  if (typeof candidate.name === 'string' && typeof candidate.createSpy === 'function') return;
  throw misuse(
    `${apiName} needs an adapter, with a name and createSpy, but got ${format(value, 80)}.`,
    'Pass what an adapter package exports as `adapter`, or the result of its createAdapter(engine).',
  );
}
