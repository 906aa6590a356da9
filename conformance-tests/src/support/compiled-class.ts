import { fromText } from './from-text.ts';

/** The members only have to look like a compiler's output; none runs. */
export function compiledClass(members: string): new () => { load(): unknown } {
  return fromText(`return class { id = 1; ${members} }`);
}
