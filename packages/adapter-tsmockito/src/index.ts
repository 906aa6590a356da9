import { nativeOf, registerAdapter, type Adapter } from '@semantic-mocking/abstractions';
import tsMockito from 'ts-mockito';
import { mockitoSpy, type Member, type Mockito } from './spy.ts';

export * from '@semantic-mocking/abstractions';

/** An adapter over your own copy of ts-mockito, such as the fork `@typestrong/ts-mockito`. */
export function createAdapter(mockito: Mockito): Adapter<Member> {
  return { name: 'ts-mockito', createSpy: (name, answer) => mockitoSpy(mockito, name, answer) };
}

// The package marks itself as a compiled ES module, so loaders disagree on what its default export is. Either has the API.
/** The adapter over ts-mockito. Importing this package selects it. */
export const adapter: Adapter<Member> = registerAdapter(createAdapter(tsMockito), {
  name: 'ts-mockito',
  from: import.meta.url,
  oldest: '2.5.0',
  newestMajor: 2,
});

/** The member behind a method of a double, as ts-mockito's `when`, `verify`, `capture`, `reset` and `resetCalls` take it. */
export function native<Method extends (...args: never[]) => unknown>(method: Method | undefined): Method {
  return nativeOf(adapter, method) as unknown as Method;
}
