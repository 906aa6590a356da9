/** A test this slow meets only the mutants that few tests reach. That can lower the score, and never raises it. */
const SLOW = { milliseconds: 150, mostCovering: 20 };
const QUICK_MILLISECONDS = 10;
const REMEMBERED_KILLERS = 5;

/** Chooses the tests for a mutant, in the order that is likely to end soonest. */
export class Plan {
  #quickFirst;
  #killers = [];
  #killersFiles = [];

  constructor(tests) {
    this.#quickFirst = tests.toSorted((a, b) => a.milliseconds - b.milliseconds);
  }

  /** Neighbouring mutants come one after the other, and often fail the same test, or one in its file. */
  noteKiller({ id, path }) {
    this.#killersFiles = [...new Set([path, ...this.#killersFiles])];
    this.#killers = [...new Set([id, ...this.#killers])].slice(0, REMEMBERED_KILLERS);
  }

  allBackwards() {
    return byFile(this.#quickFirst).map(({ path, indexes }) => ({
      path,
      indexes: indexes.toSorted((a, b) => b - a),
    }));
  }

  /** Each entry costs one load of its file. Without `ids`, the mutant is in code that runs at load. */
  filesFor(ids) {
    const wanted = ids && new Set(ids);
    const covering = this.#quickFirst.filter(({ id }) => wanted?.has(id) ?? true);
    const tests = covering.filter(
      ({ milliseconds }) => milliseconds < SLOW.milliseconds || covering.length <= SLOW.mostCovering,
    );
    const roundOf = ({ id, milliseconds }) =>
      milliseconds >= QUICK_MILLISECONDS ? 2 : this.#killers.includes(id) ? 0 : 1;
    const lastKill = ({ path }) => [...this.#killersFiles, path].indexOf(path);
    return [0, 1, 2].flatMap(round =>
      byFile(tests.filter(test => roundOf(test) === round)).toSorted((a, b) => lastKill(a) - lastKill(b)),
    );
  }
}

function byFile(tests) {
  const files = new Map(tests.map(({ path }) => [path, { path, indexes: [] }]));
  for (const { path, index } of tests) files.get(path).indexes.push(index);
  return [...files.values()];
}
