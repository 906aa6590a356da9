/** From text, so that no compiler changes it. The members only have to look like a compiler's output; none runs. */
export function compiledClass(members: string): new () => { load(): unknown } {
  // oxlint-disable-next-line typescript/no-implied-eval
  return (new Function(`return class { id = 1; ${members} }`) as () => new () => { load(): unknown })();
}
