import { ts } from 'ts-morph';
import { reachable } from '../collections.ts';
import { contains, isFunction, nameOf, rootOf } from '../syntax.ts';
import type { Slots } from './slots.ts';

/** When a runner runs a piece of code, in the order of these phases. A helper runs whenever it is called. */
const PHASES = ['suite', 'beforeAll', 'beforeEach', 'test', 'afterEach', 'afterAll'] as const;
type Phase = (typeof PHASES)[number] | 'helper';

const PHASE_OF_CALLEE = new Map<string, Phase>([
  ...['describe', 'fdescribe', 'xdescribe', 'context', 'suite'].map(name => [name, 'suite'] as const),
  ...['it', 'fit', 'xit', 'test', 'xtest', 'specify'].map(name => [name, 'test'] as const),
  ...['beforeAll', 'before', 'suiteSetup'].map(name => [name, 'beforeAll'] as const),
  ...['beforeEach', 'setup'].map(name => [name, 'beforeEach'] as const),
  ...['afterEach', 'teardown'].map(name => [name, 'afterEach'] as const),
  ...['afterAll', 'after', 'suiteTeardown'].map(name => [name, 'afterAll'] as const),
]);

/** The test, hook, suite or helper that a node is in. */
export interface Place {
  readonly phase: Phase;
  readonly body: ts.Node;
  /** The suite whose tests it concerns. */
  readonly suite: ts.Node;
}

export function placeOf(node: ts.Node): Place {
  let helper: ts.Node | undefined;
  for (let body = node.parent; ; body = body.parent) {
    const phase = phaseOf(body);
    if (phase === 'suite') return { phase: helper ? 'helper' : phase, body: helper ?? body, suite: body };
    if (phase) return { phase, body, suite: ts.findAncestor(body, each => phaseOf(each) === 'suite')! };
    if (isFunction(body)) helper = body;
  }
}

function phaseOf(node: ts.Node): Phase | undefined {
  if (ts.isSourceFile(node)) return 'suite';
  return isFunction(node) ? (phaseOfArgument(node) ?? phaseOfRootHook(node)) : undefined;
}

function phaseOfArgument({ parent }: ts.Node): Phase | undefined {
  const root = ts.isCallExpression(parent) ? rootOf(parent) : undefined;
  return root && ts.isIdentifier(root) ? PHASE_OF_CALLEE.get(root.text) : undefined;
}

/** As in `export const mochaHooks = { beforeAll() { … } }`. */
function phaseOfRootHook(fn: ts.Node): Phase | undefined {
  const value = ts.isArrayLiteralExpression(fn.parent) ? fn.parent : fn;
  const member = ts.isPropertyAssignment(value.parent) ? value.parent : value;
  const name = ts.isObjectLiteralExpression(member.parent) ? nameOf(member) : undefined;
  const isHook =
    /^(before|after)(All|Each)$/.test(name ?? '') && fn.getSourceFile().text.includes('mochaHooks');
  return isHook ? PHASE_OF_CALLEE.get(name!) : undefined;
}

/** A place outside any helper from which some code is run. */
export interface Start {
  readonly node: ts.Node;
  readonly phase: Phase;
}

/** The node itself, or what calls the helper that it is in, directly or not. */
export function startsOf(slots: Slots, node: ts.Node): Start[] {
  const callersOf = (each: ts.Node): ts.Node[] => {
    const { phase, body } = placeOf(each);
    const mentions = phase === 'helper' ? slots.outOf(body).map(({ at }) => at) : [];
    return mentions.filter(at => !ts.findAncestor(at, ts.isTypeQueryNode));
  };
  return [...reachable([node], callersOf)]
    .map(each => ({
      node: each,
      // `beforeEach(stubClock)`
      phase: (ts.isIdentifier(each) ? phaseOfArgument(each) : undefined) ?? placeOf(each).phase,
    }))
    .filter(({ phase }) => phase !== 'helper');
}

export function isOncePerSuite({ phase }: Pick<Start, 'phase'>): boolean {
  return phase === 'suite' || phase === 'beforeAll';
}

/** Whether what it makes is shared by several tests. */
export function runsOncePerSuite(node: ts.Node): boolean {
  return isOncePerSuite(placeOf(node));
}

/** Whether `first` runs before `second` in the course of one test. `undefined` where a helper hides that. */
export function runsBefore(first: ts.Node, second: ts.Node): boolean | undefined {
  const [a, b] = [placeOf(first), placeOf(second)];
  if (a.body === b.body) return first.end <= second.end;
  if (a.phase === 'helper' || b.phase === 'helper' || first.getSourceFile() !== second.getSourceFile())
    return undefined;
  const covers = (outer: Place, inner: Place): boolean =>
    outer.phase !== 'test' && contains(outer.suite, inner.suite);
  if (!covers(a, b) && !covers(b, a)) return false;
  if (a.phase !== b.phase) return PHASES.indexOf(a.phase) < PHASES.indexOf(b.phase);
  return a.suite === b.suite ? first.pos < second.pos : covers(a, b) === a.phase.startsWith('before');
}

/** Whether a node runs at most once each time that `body` does, and at its place. */
export function runsInLine(node: ts.Node, body: ts.Node): boolean {
  const isBoundary = (each: ts.Node): boolean =>
    isFunction(each) || ts.isIterationStatement(each, false) || ts.isSourceFile(each);
  return ts.findAncestor(node.parent, isBoundary) === body;
}

const setUpFiles = new WeakMap<ts.SourceFile, boolean>();

/** The hooks of a file without tests are for all tests. */
export function isInSetUpFile(node: ts.Node): boolean {
  const file = node.getSourceFile();
  if (!setUpFiles.has(file))
    setUpFiles.set(file, !/(?<![.\w])(describe|suite|it|test)(\.\w+)*\s*[(`]/.test(file.text));
  return setUpFiles.get(file)!;
}

/** Whether an object is an import, a global, or in a variable that is set once for a suite. */
export function outlivesTests(slots: Slots, target: ts.Expression): boolean {
  const root = rootOf(target);
  const slot = slots.readBy(root);
  return slot ? slots.into(slot).some(({ at }) => runsOncePerSuite(at)) : ts.isIdentifier(root);
}
