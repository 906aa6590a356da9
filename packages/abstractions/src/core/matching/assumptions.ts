/** The pairs of objects that one comparison takes as equal. They are withdrawn when the comparison they rest on fails. */
export class Assumptions {
  readonly #whole = new Map<object, Set<object>>();
  readonly #partial = new Map<object, Set<object>>();
  readonly #log: [partners: Set<object>, actual: object][] = [];

  get count(): number {
    return this.#log.length;
  }

  /** Tells whether the pair is new. */
  add(expected: object, actual: object, partial: boolean): boolean {
    const pairs = partial ? this.#partial : this.#whole;
    let partners = pairs.get(expected);
    if (!partners) pairs.set(expected, (partners = new Set()));
    if (partners.has(actual)) return false;
    this.#log.push([partners.add(actual), actual]);
    return true;
  }

  keepFirst(count: number): void {
    for (const [partners, actual] of this.#log.splice(count)) partners.delete(actual);
  }
}
