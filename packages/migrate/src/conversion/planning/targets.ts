import { ts } from 'ts-morph';
import { unique } from '../collections.ts';
import type { Context } from '../context.ts';
import { isUntyped } from '../flow/types.ts';
import type { Creation, Problem, Reading, Step } from '../model.ts';
import { contains, flatText, isAccess, memberName, rootOf, type Access } from '../syntax.ts';
import { memberAt, type Guesses, type Storage } from './guesses.ts';
import type { Origins } from './origins.ts';

/** The mocks that a step may concern, and the way to them. */
export interface Target {
  readonly mocks: readonly Creation[];
  /** The expression that gives the mock. */
  readonly holder: ts.Expression;
  /** Where the holder is an object, the access to the member that is meant. */
  readonly access?: Access | undefined;
  readonly problem?: Problem | undefined;
}

/** Finds the mocks behind the subjects of steps. */
export class Targets {
  readonly #context: Context;
  readonly #reading: Reading;
  readonly #origins: Origins;
  readonly #guesses: Guesses;
  readonly #arrangements: Map<ts.Node, Step>;

  constructor(context: Context, reading: Reading, origins: Origins, guesses: Guesses) {
    this.#context = context;
    this.#reading = reading;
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

  ofDouble({ subject, level }: Pick<Step, 'subject' | 'level'>): Target {
    const node = this.#origins.core(subject);
    const { mocks, ends } = this.#origins.of(subject);
    const guessed = ends.flatMap(end => (level === 'mock' ? this.#objectsAt(end) : this.#functionsAt(end)));
    const all = unique([...mocks.filter(({ shape }) => level === 'mock' || shape !== 'object'), ...guessed]);
    const isMember =
      level !== 'mock' && ends[0] === node && isAccess(node) && all.every(({ shape }) => shape === 'object');
    const foreign = ends.find(end => this.#isForeign(end, all));
    const problem = foreign && {
      node: subject,
      reason: `${flatText(subject)} may also be a mock that a mocked module or another package made.`,
      remedy: 'Give each kind of mock a variable of its own, and use it through that.',
    };
    return isMember
      ? { mocks: all, holder: node.expression, access: node, problem }
      : { mocks: all, holder: subject, problem };
  }

  #objectsAt(end: ts.Node, member?: string): Creation[] {
    if (isRealObject(end) || this.#isFromMockedModule(end)) return [];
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
    if (ts.isIdentifier(end) && !memberAt(end)) return this.#exportsPatchedAs(end);
    const member = memberAt(end);
    if (!member)
      return this.#isFromPackage(end)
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
    const stored = this.#guesses.near(
      end,
      each =>
        each.shape !== 'object' &&
        this.#guesses.storagesOf(each).some(at => isNamed(at.name) && mayBeOwner(at)),
    );
    const patches = this.#guesses.near(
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
    return this.#guesses.near(
      name,
      each =>
        names.includes(each.patched?.name ?? '') ||
        (each.shape === 'function' && this.#guesses.storagesOf(each).some(at => at.name === name.text)),
    );
  }

  #isFromPackage(end: ts.Node): boolean {
    const callee = ts.isCallExpression(end) ? this.#context.names.of(end.expression) : undefined;
    return callee !== undefined && callee.module !== '';
  }

  #isForeign(end: ts.Node, candidates: readonly Creation[]): boolean {
    if (candidates.length === 0 || !ts.isExpression(end)) return false;
    const owner = isAccess(end) ? this.#origins.core(end.expression) : undefined;
    const isPatchedHere = ({ of, patched }: Creation): boolean =>
      !!owner &&
      !!patched &&
      patched.name === memberName(end as Access) &&
      flatText(this.#origins.core(of!)) === flatText(owner);
    if (candidates.some(isPatchedHere)) return false;
    return [end, ...(owner ? this.#origins.of(owner).ends : [])].some(
      each => this.#isFromPackage(each) || this.#isFromMockedModule(each),
    );
  }

  #isFromMockedModule(end: ts.Node): boolean {
    const root = ts.isExpression(end) ? rootOf(this.#origins.core(end)) : undefined;
    const declaration = root && this.#context.checker.getSymbolAtLocation(root)?.declarations?.[0];
    const statement =
      declaration && ts.findAncestor(declaration, each => ts.isSourceFile(each.parent ?? each));
    if (
      !statement ||
      !(ts.isImportDeclaration(statement) || /^\w+ [^=]+= require\(/.test(statement.getText()))
    )
      return false;
    const specifier = /['"]([^'"]+)['"][^'"]*$/.exec(statement.getText())?.[1] ?? '';
    if (this.#context.project.manualMocks.has(specifier)) return true;
    return this.#reading.moduleMocks.some(
      call =>
        contains(end.getSourceFile(), call) &&
        !!call.arguments[0]
          ?.getText()
          .match(/['"]([^'"]+)/)
          ?.slice(1)
          .includes(specifier),
    );
  }
}

function isRealObject(end: ts.Node): boolean {
  return (
    ts.isObjectLiteralExpression(end) || ts.isNewExpression(end) || end.kind === ts.SyntaxKind.ThisKeyword
  );
}
