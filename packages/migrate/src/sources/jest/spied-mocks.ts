import { ts } from 'ts-morph';
import { remembered, unique } from '../../conversion/collections.ts';
import { providersBehind } from '../../conversion/flow/injection.ts';
import { runsBefore } from '../../conversion/flow/lifecycle.ts';
import type { Creation } from '../../conversion/model.ts';
import type { Trace } from '../../conversion/planning/origins.ts';
import { doublesBehind } from '../../conversion/planning/patches.ts';
import type { Survey } from '../../conversion/planning/survey.ts';
import { contains, findInside, isAccess, nameOf, walk } from '../../conversion/syntax.ts';
import { majorOf } from '../installed.ts';
import { jestName } from './names.ts';

const MAKES_MOCKS = /mock|golevelup|@suites\/|auto-spies/i;

/** `spyOn` gives a member that is a mock function already as it is, with its calls and answers. */
export class SpiedMocks {
  readonly #survey: Survey;
  readonly #makers = new Map<ts.SourceFile, ts.CallExpression[]>();

  constructor(survey: Survey) {
    this.#survey = survey;
  }

  /** Makes the spy another name for that mock, or leaves both where it cannot be told. */
  review(spy: Creation): void {
    const { guesses, units } = this.#survey;
    const { name, isProperty } = spy.patched!;
    if (isProperty) return;
    const { mocks, ends } = this.#objectsBehind(spy.of!);
    const doubles = unique([
      ...doublesBehind(this.#survey, spy.of!),
      ...mocks.filter(({ shape }) => shape === 'object'),
    ]);
    const isGiven = ({ partial }: Creation): boolean =>
      !!partial?.properties.some(each => nameOf(each) === name);
    if (doubles.length > 0 && !doubles.some(isGiven)) return this.#makeAlias(spy, doubles, name);
    const members = ends.map(end => this.#functionsIn(end, name));
    const functions = members.flat();
    // Before Vitest 3, the spy was a new one that had no calls.
    const isGivenAgain = spy.engine === 'jest' || majorOf('vitest', spy.node) >= 3;
    if (
      isGivenAgain &&
      doubles.length === 0 &&
      functions.length > 0 &&
      members.every(found => found.length > 0)
    )
      return this.#makeAlias(spy, functions, undefined);

    const isUnknown = ends.some(end => !this.#isReal(end));
    const isMeant = (mock: Creation): boolean =>
      mock.shape === 'function'
        ? guesses.storagesOf(mock).some(at => at.name === name)
        : !mock.isDeep &&
          guesses.isHandedOn(mock) &&
          ends.some(ts.isCallExpression) &&
          guesses.mayBe(mock, this.#typeOf(spy.of!), name);
    const guessed = isUnknown
      ? guesses.inReachOf(spy.node).filter(mock => runsBefore(mock.node, spy.node) !== false && isMeant(mock))
      : [];
    const known = [...doubles, ...functions, ...guessed];
    if (known.length > 0 || this.#isForeign(spy, ends, isUnknown))
      units.leave([spy, ...known], {
        node: spy.node,
        reason: 'This member may be a mock function already, which spyOn would give as it is.',
        remedy: 'Use that mock function here.',
      });
  }

  /** Another package's `createMock({ find: jest.fn() })` puts a function of its own around the given one. */
  leaveIfWrapped(mock: Creation): void {
    const { origins, units } = this.#survey;
    if (mock.shape !== 'function' || !this.#survey.eventsOf(mock).some(({ use }) => use)) return;
    const node = this.#makersIn(mock.node.getSourceFile()).find(maker =>
      origins.spreadOf(mock).values.some(value => contains(maker, value)),
    );
    if (node)
      units.leave([mock], {
        node,
        reason: 'It is part of a mock that another package makes.',
        remedy: 'Make that one with mock<T>() by hand.',
      });
  }

  #makeAlias(spy: Creation, mocks: readonly Creation[], member: string | undefined): void {
    Object.assign(spy, { shape: 'function', patched: undefined, alias: spy.patched!.name });
    this.#survey.addAlias(spy, mocks, member);
  }

  /** Where the object comes from, also through a test module's providers. */
  #objectsBehind(target: ts.Expression): Trace {
    const { origins } = this.#survey;
    const { mocks, ends } = origins.of(target);
    const traces = ends.flatMap((end): Trace[] => {
      const providers = providersBehind(end);
      if (providers.length === 0) return [{ mocks: [], ends: [end] }];
      return providers.map(provider =>
        provider.kind === 'value'
          ? origins.of(provider.value)
          : { mocks: [], ends: [provider.kind === 'class' ? tokenOf(end) : end] },
      );
    });
    return {
      mocks: [...mocks, ...traces.flatMap(each => each.mocks)],
      ends: traces.flatMap(each => each.ends),
    };
  }

  /** The mock functions that a literal surely has under a name. */
  #functionsIn(end: ts.Node, name: string): readonly Creation[] {
    if (!ts.isObjectLiteralExpression(end)) return [];
    const field = end.properties.findLast(each => nameOf(each) === name || ts.isSpreadAssignment(each));
    const value =
      field &&
      (ts.isPropertyAssignment(field)
        ? field.initializer
        : ts.isShorthandPropertyAssignment(field)
          ? field.name
          : undefined);
    const trace = value && this.#survey.origins.of(value);
    return trace?.ends.length === 0 ? trace.mocks.filter(({ shape }) => shape === 'function') : [];
  }

  /** An instance, a literal, or an import or a global with what is in it. */
  #isReal(end: ts.Node): boolean {
    if (ts.isObjectLiteralExpression(end)) return !end.properties.some(ts.isSpreadAssignment);
    if (ts.isNewExpression(end) || end.kind === ts.SyntaxKind.ThisKeyword) return true;
    const { origins, context } = this.#survey;
    if (isAccess(end)) {
      const owner = origins.core(end.expression);
      return (isAccess(owner) || ts.isIdentifier(owner)) && this.#isReal(owner);
    }
    const slot = ts.isIdentifier(end) ? context.slots.readBy(end) : undefined;
    return ts.isIdentifier(end) && slot?.getSourceFile() !== end.getSourceFile();
  }

  #isForeign({ of, patched, node }: Creation, ends: readonly ts.Node[], isUnknown: boolean): boolean {
    const { context, guesses, neighbours } = this.#survey;
    const type = this.#typeOf(of!).getNonNullableType();
    const member = type.getProperty(patched!.name);
    if (member && context.checker.getTypeOfSymbol(member).getProperty('mockClear')) return true;
    const mayGiveIt = (maker: ts.CallExpression): boolean =>
      ends.includes(maker) ||
      (isUnknown &&
        runsBefore(maker, node) !== false &&
        (givesAnyMock(maker) || guesses.areRelated(this.#typeOf(maker), type, patched!.name)));
    return neighbours.of(node.getSourceFile()).some(file => this.#makersIn(file).some(mayGiveIt));
  }

  /** The calls by which other packages make mocks. */
  #makersIn(file: ts.SourceFile): ts.CallExpression[] {
    const { context, origins } = this.#survey;
    return remembered(this.#makers, file, () => {
      const found: ts.CallExpression[] = [];
      walk(file, node => {
        if (!ts.isCallExpression(node) || origins.creationAt(node)) return;
        const { module = '', path = '' } = context.names.of(node.expression) ?? {};
        const isOfPackage =
          module !== '' &&
          !/ts-mockito|semantic-mocking/.test(module) &&
          MAKES_MOCKS.test(`${module} ${path}`);
        if (givesAnyMock(node) || (isOfPackage && !jestName(context, node.expression))) found.push(node);
      });
      return found;
    });
  }

  #typeOf(node: ts.Node): ts.Type {
    return this.#survey.context.checker.getTypeAtLocation(node);
  }
}

function givesAnyMock({ expression }: ts.CallExpression): boolean {
  return (
    ts.isPropertyAccessExpression(expression) &&
    /^(useMocker|createMockFromModule|requireMock|importMock|solitary|sociable)$/.test(expression.name.text)
  );
}

/** The class stands for its instance, which is as real. */
function tokenOf(end: ts.Node): ts.Node {
  return (findInside(end, ts.isCallExpression) as ts.CallExpression).arguments[0]!;
}
