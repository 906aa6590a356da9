import { ts } from 'ts-morph';
import { unique } from '../collections.ts';
import type { Context } from '../context.ts';
import { isAll, isUntyped } from '../flow/types.ts';
import type { Creation, Reading, Step } from '../model.ts';
import { flatText, isAccess, rootOf } from '../syntax.ts';
import { throughRoot } from './deep-mocks.ts';
import { ForeignMocks } from './foreign-mocks.ts';
import { memberAt, type Guesses, type Storage } from './guesses.ts';
import type { Origins } from './origins.ts';
import type { Target } from './target.ts';

/** Finds the mocks behind the subjects of steps. */
export class Targets {
  readonly #context: Context;
  readonly #foreign: ForeignMocks;
  readonly #origins: Origins;
  readonly #guesses: Guesses;
  readonly #arrangements: Map<ts.Node, Step>;

  constructor(context: Context, reading: Reading, origins: Origins, guesses: Guesses) {
    this.#context = context;
    this.#foreign = new ForeignMocks(context, reading, origins);
    this.#origins = origins;
    this.#guesses = guesses;
    this.#arrangements = new Map(
      reading.uses.flatMap(({ node, steps: [step] }) =>
        step?.action.kind === 'arrange' ? [[node, step]] : [],
      ),
    );
  }

  /** For a library in which the mock is not the double, and so must be followed all the way. */
  ofFollowed({ subject, level }: Step): Target {
    const node = this.#origins.core(subject);
    const access = level !== 'mock' && isAccess(node) ? node : undefined;
    const holder = access?.expression ?? subject;
    const { mocks, ends } = this.#origins.of(holder);
    if (ends.length === 0 && (access || level === 'mock')) return { mocks, holder, access };
    const names = ends.map(end => memberAt(end)?.name ?? '');
    const stored = this.#guesses.near(subject, each =>
      this.#guesses.storagesOf(each).some(({ name }) => names.includes(name!)),
    );
    const reason = `It cannot be told which mock and member ${flatText(subject)} is.`;
    const problem = {
      node: subject,
      reason,
      remedy: 'Hold the mock in a variable, and name its member right here.',
    };
    return {
      mocks: unique([...mocks, ...stored, ...this.#origins.of(rootOf(subject)).mocks]),
      holder,
      problem,
    };
  }

  ofDouble(step: Pick<Step, 'subject' | 'level'>): Target {
    const target = this.#ofShallow(step);
    const isDeep = target.mocks.some(mock => mock.isDeep);
    return isDeep ? throughRoot(target, step, this.#origins, this.#guesses, this.#context.checker) : target;
  }

  #ofShallow({ subject, level }: Pick<Step, 'subject' | 'level'>): Target {
    const node = this.#origins.core(subject);
    const { mocks, ends } = this.#origins.of(subject);
    const guessed = ends.flatMap(end => (level === 'mock' ? this.#objectsAt(end) : this.#functionsAt(end)));
    const all = unique([...mocks.filter(({ shape }) => level === 'mock' || shape !== 'object'), ...guessed]);
    const isMember =
      level !== 'mock' && ends[0] === node && isAccess(node) && all.every(({ shape }) => shape === 'object');
    const foreign = ends.find(end => this.#foreign.mayBeAt(end, all));
    const problem = foreign && {
      node: subject,
      reason: `${flatText(subject)} may also be a mock that a mocked module or another package made.`,
      remedy: 'Give each kind of mock a variable of its own, and use it through that.',
    };
    return isMember
      ? { mocks: all, holder: node.expression, access: node, problem }
      : { mocks: all, holder: subject, problem };
  }

  /** The mock functions that were put into the very member that a patch replaces. */
  functionsIn({ of, patched, node }: Creation): Creation[] {
    const objects = this.#origins.of(of!).ends;
    const isThere = ({ name, owner }: Storage): boolean =>
      name === patched!.name && (flatText(owner) === flatText(of!) || objects.includes(owner));
    return this.#guesses.near(
      node,
      each => each.shape === 'function' && this.#guesses.storagesOf(each).some(isThere),
    );
  }

  #objectsAt(end: ts.Node, member?: string): Creation[] {
    if (isRealObject(end) || this.#foreign.isFromMockedModule(end)) return [];
    const { checker } = this.#context;
    const type = ts.isFunctionLike(end) ? undefined : checker.getTypeAtLocation(end);
    return this.#guesses.near(end, each => this.#guesses.mayBe(each, type, member));
  }

  #functionsAt(end: ts.Node): readonly Creation[] {
    // An old arrangement gives the function that it is made on.
    const arranged = this.#arrangements.get(end);
    if (arranged) {
      // It may be assigned to the variable that it is made on.
      this.#arrangements.delete(end);
      const { mocks } = this.ofDouble(arranged);
      this.#arrangements.set(end, arranged);
      return mocks;
    }
    if (isRealObject(end)) return [];
    if (ts.isIdentifier(end) && !memberAt(end)) return this.#exportsPatchedAs(end);
    // An item of a list is no member that anything was stored under.
    const isItem =
      ts.isElementAccessExpression(end) &&
      isAll(this.#context.checker.getTypeAtLocation(end.argumentExpression), ts.TypeFlags.NumberLike);
    const member = isItem ? undefined : memberAt(end);
    if (!member)
      return this.#foreign.isFromPackage(end)
        ? []
        : this.#guesses.near(end, each => each.shape !== 'object' && this.#guesses.isHandedOn(each));
    const { name, owner } = member;
    const trace = owner && this.#origins.of(owner);
    const isKnown = trace?.ends.length === 0;
    const objects = trace
      ? [
          ...trace.mocks.filter(({ shape }) => shape === 'object'),
          ...trace.ends.flatMap(each => this.#objectsAt(each, name)),
        ]
      : this.#guesses.near(end, each => this.#guesses.mayBe(each, undefined, name));
    const mayBeOwner = ({ owner: other, name: key }: Storage): boolean => {
      if (objects.some(({ partial }) => partial === other)) return true;
      const theirs = this.#origins.of(other);
      if (isKnown)
        return theirs.mocks.some(each => trace.mocks.includes(each)) || !theirs.ends.every(isRealObject);
      return key !== undefined || name === undefined || this.#mayGetMember(other, name, owner);
    };
    const isNamed = (other: string | undefined): boolean =>
      name === undefined || other === undefined || other === name;
    const stored = this.#guesses.named(
      end,
      each =>
        each.shape !== 'object' &&
        this.#guesses.storagesOf(each).some(at => isNamed(at.name) && mayBeOwner(at)),
    );
    const patches = this.#guesses.named(
      end,
      each => !!each.patched && isNamed(each.patched.name) && this.#mayPatch(each, owner, objects, isKnown),
    );
    return [...objects, ...stored, ...patches];
  }

  /** An object that is filled by computed names has the members of the type that it is returned as. */
  #mayGetMember(filled: ts.Expression, name: string, owner: ts.Expression | undefined): boolean {
    const { checker, slots } = this.#context;
    const slot = slots.readBy(filled);
    const returned = (slot ? slots.outOf(slot) : []).find(({ at }) => ts.isReturnStatement(at.parent))?.value;
    const type = returned && checker.getContextualType(returned);
    if (!type || isUntyped(type)) return true;
    return (
      !!type.getProperty(name) &&
      this.#guesses.areRelated(type, owner && checker.getTypeAtLocation(owner), name)
    );
  }

  #mayPatch(
    { of, patched }: Creation,
    owner: ts.Expression | undefined,
    objects: Creation[],
    isKnown: boolean,
  ): boolean {
    if (isKnown) return this.#origins.of(of!).mocks.some(each => objects.includes(each));
    const typeOf = (node: ts.Expression): ts.Type => this.#context.checker.getTypeAtLocation(node);
    return this.#guesses.areRelated(typeOf(of!), owner && typeOf(owner), patched!.name);
  }

  /** A patch of `module.name` or `globalThis.name` is also reached by the bare name. */
  #exportsPatchedAs(name: ts.Identifier): Creation[] {
    const declared = this.#context.project.declarationOf(name) as ts.NamedDeclaration | undefined;
    const names = [name.text, declared?.name?.getText()];
    return this.#guesses.named(
      name,
      each =>
        names.includes(each.patched?.name ?? '') ||
        (each.shape === 'function' && this.#guesses.storagesOf(each).some(at => at.name === name.text)),
    );
  }
}

function isRealObject(end: ts.Node): boolean {
  return (
    ts.isObjectLiteralExpression(end) || ts.isNewExpression(end) || end.kind === ts.SyntaxKind.ThisKeyword
  );
}
