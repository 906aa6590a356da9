import { ts } from 'ts-morph';
import { append, remembered } from '../collections.ts';
import type { Context } from '../context.ts';
import { runsBefore, startsOf } from '../flow/lifecycle.ts';
import { packageFolderOf, type Neighbours } from '../flow/neighbours.ts';
import { isLiteralProperty, isParameterProperty } from '../flow/project.ts';
import { isUntyped } from '../flow/types.ts';
import type { Creation } from '../model.ts';
import { isAccess, isAssignment, memberName, nameOf, unwrap, withWrappers } from '../syntax.ts';
import type { Origins } from './origins.ts';

/** That a mock was put into a member of some object. */
export interface Storage {
  readonly name: string | undefined;
  /** The object literal, or the object that was written to. */
  readonly owner: ts.Expression;
}

/**
 * Where a value cannot be followed back, these are the mocks that it may be. Too many only tie more mocks
 * together, but one too few would convert a mock without one of its uses.
 */
export class Guesses {
  readonly #checker: ts.TypeChecker;
  readonly #origins: Origins;
  readonly #neighbours: Neighbours;
  readonly #byFile = new Map<ts.SourceFile, Creation[]>();
  readonly #ofSetUpFiles: readonly { mock: Creation; folder: string }[];
  readonly #handedOn = new Map<Creation, boolean>();
  readonly #storages = new Map<Creation, Storage[]>();

  constructor(
    { checker, slots }: Context,
    origins: Origins,
    neighbours: Neighbours,
    creations: readonly Creation[],
  ) {
    this.#checker = checker;
    this.#origins = origins;
    this.#neighbours = neighbours;
    for (const creation of creations) append(this.#byFile, creation.node.getSourceFile(), creation);
    const isForAll = ({ node }: { node: ts.Node }): boolean =>
      neighbours.isLoadedForAll(node.getSourceFile());
    this.#ofSetUpFiles = creations
      .filter(mock => isForAll(mock) && startsOf(slots, mock.node).some(isForAll))
      .map(mock => ({ mock, folder: packageFolderOf(mock.node.getSourceFile()) }));
  }

  /** Those that a set-up file has made before the tests at a place run. */
  ofSetUpFiles(node: ts.Node): Creation[] {
    const { fileName } = node.getSourceFile();
    return this.#ofSetUpFiles.filter(({ folder }) => fileName.startsWith(folder)).map(({ mock }) => mock);
  }

  /** As `near`, for a test by name, which can also tell a set-up file's `globalThis.fetch = jest.fn()`. */
  named(node: ts.Node, test: (creation: Creation) => boolean): Creation[] {
    const found = this.near(node, test);
    return found.length > 0 ? found : this.ofSetUpFiles(node).filter(test);
  }

  inFile(file: ts.SourceFile): readonly Creation[] {
    return this.#byFile.get(file) ?? [];
  }

  inReachOf(node: ts.Node): Creation[] {
    return this.#neighbours.of(node.getSourceFile()).flatMap(file => this.inFile(file));
  }

  /** Those that pass, without the mocks of other tests if that leaves any. */
  near(node: ts.Node, test: (creation: Creation) => boolean): Creation[] {
    const all = this.inReachOf(node).filter(test);
    const alive = all.filter(
      each => runsBefore(each.node, node) !== false || runsBefore(node, each.node) !== false,
    );
    return alive.length > 0 ? alive : all;
  }

  storagesOf(creation: Creation): readonly Storage[] {
    return remembered(this.#storages, creation, () =>
      this.#origins.spreadOf(creation).values.flatMap((value): Storage[] => {
        const { parent } = withWrappers(value);
        if (isLiteralProperty(parent)) return [{ name: nameOf(parent), owner: parent.parent }];
        const slot = this.#origins.slotFedBy(value);
        if (slot && isParameterProperty(slot) && ts.isExpression(parent))
          return [{ name: nameOf(slot), owner: parent }];
        if (ts.isPropertyDeclaration(parent)) return [{ name: nameOf(parent), owner: value }];
        const [key] =
          ts.isCallExpression(parent) && parent.expression.getText().endsWith('.stubGlobal')
            ? parent.arguments
            : [];
        if (key && ts.isStringLiteralLike(key)) return [{ name: key.text, owner: key }];
        const target = isAssignment(parent) ? unwrap(parent.left) : undefined;
        return target && isAccess(target) ? [{ name: memberName(target), owner: target.expression }] : [];
      }),
    );
  }

  /** Whether it goes anywhere but into slots that are followed, or its own old methods. */
  isHandedOn(creation: Creation): boolean {
    return remembered(
      this.#handedOn,
      creation,
      () =>
        this.#origins.spreadOf(creation).isLost ||
        this.#origins.spreadOf(creation).values.some(value => {
          const { parent } = withWrappers(value);
          const isAsserted =
            ts.isCallExpression(parent) &&
            /^(expect|sinon\.assert|mock(Clear|Reset))\b/.test(parent.expression.getText());
          return (
            !this.#origins.slotFedBy(value) &&
            !isAccess(parent) &&
            !ts.isExpressionStatement(parent) &&
            !isAsserted
          );
        }),
    );
  }

  /** Whether an object mock may be a value of this type, and have this member. */
  mayBe(creation: Creation, type: ts.Type | undefined, member?: string): boolean {
    if (creation.shape !== 'object') return false;
    if (creation.isDeep) return true;
    const declared =
      creation.node === creation.partial ? this.#checker.getContextualType(creation.node) : undefined;
    const made = declared ?? this.#checker.getTypeAtLocation(withWrappers(creation.node));
    if (isUntyped(made)) return true;
    if (member === undefined || made.getProperty(member)) return this.areRelated(made, type, member);
    // mock-extended's doubles have every name, so a test can use one that the type has lost.
    const isLost =
      creation.source === 'mock-extended' &&
      !!type &&
      !isUntyped(type) &&
      !type.getNonNullableType().getProperty(member);
    return isLost && this.areRelated(made, type, undefined);
  }

  /** Whether a value of one type may also be known by the other. */
  areRelated(made: ts.Type, known: ts.Type | undefined, member: string | undefined): boolean {
    if (!known || isUntyped(known) || isUntyped(made) || known.flags & ts.TypeFlags.TypeParameter)
      return true;
    const type = known.getNonNullableType();
    const declarations = (owner: ts.Type): readonly ts.Node[] =>
      (member === undefined ? owner.getProperties() : [owner.getProperty(member)]).flatMap(
        each => each?.declarations ?? [],
      );
    const [own, wanted] = [new Set(declarations(made)), declarations(type)];
    const isShared = (declaration: ts.Node): boolean => own.has(declaration);
    if (member === undefined ? wanted.every(isShared) : wanted.some(isShared)) return true;
    return this.#checker.isTypeAssignableTo(made, type) || this.#checker.isTypeAssignableTo(type, made);
  }
}

/** The member that a value was taken from at the end of a trace, and the object if it has an expression. */
export function memberAt(end: ts.Node): { name: string | undefined; owner?: ts.Expression } | undefined {
  if (isAccess(end)) return { name: memberName(end), owner: end.expression };
  if (ts.isBindingElement(end) && ts.isObjectBindingPattern(end.parent))
    return { name: (end.propertyName ?? end.name).getText() };
  return isLiteralProperty(end.parent) ? { name: nameOf(end.parent) } : undefined;
}
