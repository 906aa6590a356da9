import { ts } from 'ts-morph';
import { placeOf, runsBefore, startsOf, type Start } from '../../conversion/flow/lifecycle.ts';
import type { Slots } from '../../conversion/flow/slots.ts';
import { isCallable, isUntyped } from '../../conversion/flow/types.ts';
import type { Creation } from '../../conversion/model.ts';
import type { Event, Survey } from '../../conversion/planning/survey.ts';
import { contains, findInside, isAccess, isFunction, memberName, walk } from '../../conversion/syntax.ts';
import { isBehaviour } from './behaviours.ts';
import { isSinons, sinonName } from './names.ts';

/** Whether sinon's count of the stub's calls may be other than 0 at an arrangement, or go back to 0 after it. */
export function mayHaveCalls(survey: Survey, mock: Creation, { node, member }: Event): boolean {
  const clearings = [
    ...survey
      .eventsNear(mock, node)
      .filter(event => event.action.kind === 'clear' && (event.member ?? member) === member),
    ...survey.sweepsOver(mock).filter(({ kinds }) => kinds.includes('clear')),
  ];
  const isInTime = (clearing: ts.Node): boolean =>
    !placeOf(clearing).phase.startsWith('after') && runsBefore(node, clearing) !== false;
  if (clearings.some(each => isInTime(each.node))) return true;
  if (node === mock.node) return false;
  // Until a stub is handed on, nothing can call it. A patched method is within anything's reach.
  const exposures = mock.patched
    ? [mock.node]
    : survey
        .near(survey.origins.spreadOf(mock).values, value => value, node)
        .filter(
          value =>
            !survey.holders.has(value) &&
            !survey.origins.slotFedBy(value) &&
            runsBefore(value, node) !== false,
        );
  const search = new CallSearch(survey, mock.patched ? mock : undefined);
  const { slots } = survey.context;
  const isRepeated = placeOf(mock.node).body !== placeOf(node).body && mayRunTwice(slots, node);
  return (
    isRepeated ||
    exposures.some(
      start =>
        runsBetween(start, node)?.some(each => search.mayCall(each)) ?? mayRunBefore(slots, start, node),
    )
  );
}

/** By the places that call the helpers which they are in. */
function mayRunBefore(slots: Slots, first: ts.Node, second: ts.Node): boolean {
  const [earlier, later] = [startsOf(slots, first), startsOf(slots, second)];
  const isKnown = ({ node }: Start): boolean =>
    ts.isCallOrNewExpression(node) || node === first || node === second;
  return (
    ![...earlier, ...later].every(isKnown) ||
    earlier.some(a => later.some(b => runsBefore(a.node, b.node) !== false))
  );
}

/** A second `onCall` replaces an answer, where a second queue would come after the first. */
function mayRunTwice(slots: Slots, node: ts.Node): boolean {
  const starts = startsOf(slots, node);
  return starts.some(a => starts.some(b => a !== b && runsBefore(a.node, b.node)));
}

/** The calls and pauses that end after `start` and before `end`. `undefined` where a helper hides them. */
function runsBetween(start: ts.Node, end: ts.Node): ts.Node[] | undefined {
  const isInOneBody = placeOf(start).body === placeOf(end).body;
  if (runsBefore(start, end) === undefined || (!isInOneBody && placeOf(end).phase === 'helper'))
    return undefined;
  const found: ts.Node[] = [];
  walk(isInOneBody ? placeOf(end).body : end.getSourceFile(), each => {
    if (each === start || !isActive(each) || contains(end, each) || contains(each, end)) return;
    const isDeferred = ts.findAncestor(each, isFunction) !== placeOf(each).body;
    if (!isDeferred && runsBefore(start, each) && runsBefore(each, end)) found.push(each);
  });
  return found;
}

function isActive(node: ts.Node): boolean {
  return ts.isCallOrNewExpression(node) || ts.isAwaitExpression(node) || ts.isTaggedTemplateExpression(node);
}

/** Reads the project's own functions for a way to a stub. What it cannot read may call any. */
class CallSearch {
  readonly #survey: Survey;
  readonly #patch: Creation | undefined;
  readonly #seen = new Set<ts.Node>();

  constructor(survey: Survey, patch: Creation | undefined) {
    this.#survey = survey;
    this.#patch = patch;
  }

  mayCall(node: ts.Node): boolean {
    if (!ts.isCallOrNewExpression(node)) return true;
    const { context } = this.#survey;
    const callee = node.expression;
    const name = isAccess(callee) ? memberName(callee) : callee.getText();
    const isOfSinon =
      ts.isPropertyAccessExpression(callee) &&
      isBehaviour(callee.name.text) &&
      isSinons(context, callee.name) !== false;
    if (isOfSinon || /^(stub|spy|fake|match|create)/.test(sinonName(context, callee)?.name ?? ''))
      return false;
    if (name === undefined || name === this.#patch?.patched!.name) return true;
    const declaration = context.project.declarationOf(isAccess(callee) ? callee.getLastToken()! : callee);
    if (!declaration) return true;
    if (/\/lib\.es[\w.]*\.d\.ts$/.test(declaration.getSourceFile().fileName))
      return this.#mayCallBack(node, name);
    if (!context.project.isOwn(declaration)) return true;
    if (ts.isClassDeclaration(declaration)) return this.#mayConstructWithCall(declaration);
    const fn = ts.isVariableDeclaration(declaration) ? declaration.initializer : declaration;
    // A method may be overridden, or be the stub itself.
    return !fn || !isFunction(fn) || !fn.body || ts.isMethodDeclaration(fn) || this.#mayCallInside(fn);
  }

  /** A function of the language calls only what it is given. */
  #mayCallBack(call: ts.CallExpression | ts.NewExpression, name: string): boolean {
    const { checker } = this.#survey.context;
    const mayRun = (node: ts.Expression): boolean => {
      const type = checker.getTypeAtLocation(node);
      return isFunction(node) ? this.#mayCallInside(node) : isUntyped(type) || isCallable(type);
    };
    return /^(call|apply)$/.test(name) || !!call.arguments?.some(mayRun);
  }

  #mayConstructWithCall({ members, heritageClauses }: ts.ClassDeclaration): boolean {
    const isHeir = !!heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
    return (
      isHeir ||
      members.some(
        each =>
          (ts.isConstructorDeclaration(each) || ts.isPropertyDeclaration(each)) && this.#mayCallInside(each),
      )
    );
  }

  /** A function that is only made there does not run. */
  #mayCallInside(owner: ts.Node): boolean {
    if (this.#seen.has(owner)) return false;
    this.#seen.add(owner);
    return !!findInside(
      owner,
      each => isActive(each) && this.mayCall(each),
      each => each !== owner && isFunction(each),
    );
  }
}
