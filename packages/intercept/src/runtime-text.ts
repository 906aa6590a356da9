// The first file of each of Vitest's realms loads this one, so that no file carries the text. It is not part of the API.
export { BOTH_RUNTIMES } from './transform/function-runtime.ts';
