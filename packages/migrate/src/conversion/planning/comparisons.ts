import { ts } from 'ts-morph';
import { append, remembered } from '../collections.ts';
import { runsBefore } from '../flow/lifecycle.ts';
import { isCallable, isPrimitive, isUntyped } from '../flow/types.ts';
import type { Creation, Use } from '../model.ts';
import { flatText, walk } from '../syntax.ts';
import type { Survey } from './survey.ts';

const COMPARES =
  /\.(to(Strict|Contain)?Equal|toMatchObject|toHaveProperty|\w+With(Exactly|Match)?|withArgs|\w+Containing|eqls?|deep\.[\w.]+)$|\b(not)?[dD]eep\w*(Equal|Include|Members)$/;
const MOST_LEVELS = 4;

/** A comparison by structure, and the use that it is part of, which may make it one of the library's own. */
interface Comparison {
  readonly call: ts.CallExpression;
  readonly within: Use | undefined;
  /** What the compared values may hold. `undefined` stands for anything. */
  readonly holds: ReadonlySet<ts.Symbol | undefined>;
}

/** Two old mocks differed by their functions, but a runner sees two doubles with the same keys as equal. */
export class Comparisons {
  readonly #survey: Survey;
  readonly #uses: ReadonlyMap<ts.Node, Use>;
  readonly #byFile = new Map<ts.SourceFile, Comparison[]>();
  readonly #byMock = new Map<Creation, Comparison[]>();

  constructor(survey: Survey) {
    this.#survey = survey;
    this.#uses = new Map(survey.uses.map(use => [use.node, use]));
  }

  /** Whether anything but the library may compare its double by structure. */
  mayMeet(mock: Creation): boolean {
    // sinon's stub instances hide their stubs, and were equal too.
    if (mock.shape !== 'object' || mock.isSpy || (mock.source === 'sinon' && mock.of)) return false;
    const isTheLibrarys = ({ within, call }: Comparison): boolean =>
      !!within &&
      !flatText(call.expression).endsWith('Containing') &&
      !within.steps.some(({ action }) => action.kind === 'inspect') &&
      this.#survey.units.converts(this.#survey.mocksOf(within));
    return !remembered(this.#byMock, mock, () => this.#find(mock)).every(isTheLibrarys);
  }

  #find(mock: Creation): Comparison[] {
    const { context, neighbours } = this.#survey;
    const declared = mock.partial === mock.node ? context.checker.getContextualType(mock.node) : undefined;
    const type = declared ?? context.checker.getTypeAtLocation(mock.node);
    const members = isUntyped(type) ? undefined : type.getNonNullableType().getProperties().map(ownerOf);
    // ts-mockito's instance of an interface has no keys either. Only a runner, which probes it, tells two apart.
    const isBlank = mock.source === 'ts-mockito' && (mock.node as ts.CallExpression).arguments.length === 0;
    return neighbours
      .of(mock.node.getSourceFile())
      .flatMap(file => this.#inFile(file))
      .filter(
        ({ holds }) =>
          holds.has(undefined) || (members?.some(owner => owner && holds.has(owner)) ?? holds.size > 0),
      )
      .filter(({ call }) => !isBlank || /\.(to[A-Z]\w+|\w+Containing)$/.test(flatText(call.expression)))
      .filter(({ call }) => runsBefore(mock.node, call) !== false);
  }

  #inFile(file: ts.SourceFile): Comparison[] {
    if (this.#byFile.has(file)) return this.#byFile.get(file)!;
    this.#byFile.set(file, []);
    walk(file, call => {
      if (!ts.isCallExpression(call) || !COMPARES.test(flatText(call.expression))) return;
      const within = this.#uses.get(
        ts.findAncestor(call, node => this.#uses.has(node) || ts.isStatement(node))!,
      );
      append(this.#byFile, file, { call, within, holds: this.#heldBy(call) });
    });
    return this.#byFile.get(file)!;
  }

  #heldBy(call: ts.CallExpression): Set<ts.Symbol | undefined> {
    const { checker } = this.#survey.context;
    const holds = new Set<ts.Symbol | undefined>();
    const seen = new Set<ts.Type>();
    const add = (type: ts.Type, level: number): void => {
      if (seen.has(type) || isPrimitive(type) || level > MOST_LEVELS) return;
      seen.add(type);
      if (type.isUnionOrIntersection()) return type.types.forEach(part => add(part, level));
      if (isCallable(type)) return;
      const isReference =
        type.flags & ts.TypeFlags.Object && (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
      for (const item of isReference ? checker.getTypeArguments(type as ts.TypeReference) : [])
        add(item, level + 1);
      if (checker.isArrayLikeType(type)) return;
      for (const member of type.getProperties()) {
        holds.add(ownerOf(member) ?? member);
        if (member.flags & ts.SymbolFlags.Property) add(checker.getTypeOfSymbol(member), level + 1);
      }
    };
    const isEmpty = (node: ts.Node): boolean =>
      ts.isObjectLiteralExpression(node) && node.properties.length === 0;
    const addValue = (node: ts.Node): void => {
      if (
        ts.isArrayLiteralExpression(node) ||
        ts.isObjectLiteralExpression(node) ||
        ts.isSpreadElement(node) ||
        ts.isSpreadAssignment(node)
      ) {
        if (isEmpty(node)) holds.add(undefined);
        node.forEachChild(addValue);
      } else if (ts.isPropertyAssignment(node)) addValue(node.initializer);
      // A matcher is untyped, and what it is given is looked at on its own.
      else if (!/^(expect|sinon\.match|match|any\w*|deepEqual)\b/.test(node.getText())) {
        const type = checker.getTypeAtLocation(ts.isShorthandPropertyAssignment(node) ? node.name : node);
        if (isUntyped(type)) holds.add(undefined);
        else add(type, 0);
      }
    };
    call.arguments.forEach(addValue);
    return holds;
  }
}

/** The class or interface that declares a member. A mock and a value that share one may be the same object. */
function ownerOf(member: ts.Symbol): ts.Symbol | undefined {
  return (member.declarations?.[0]?.parent as { symbol?: ts.Symbol } | undefined)?.symbol;
}
