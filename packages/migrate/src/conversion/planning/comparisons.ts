import { ts } from 'ts-morph';
import { remembered } from '../collections.ts';
import { isLiteralProperty } from '../flow/project.ts';
import type { Creation, Use } from '../model.ts';
import { flatText, linksAfter, nameOf, withWrappers } from '../syntax.ts';
import type { Survey } from './survey.ts';

/**
 * A place where a test compares a double by structure. Two old mocks differed by their functions, but a
 * runner sees two doubles with the same keys as equal. So the comparison is made one of identity.
 */
export interface Comparison {
  readonly mocks: Creation[];
  /** The assertion's name, which is replaced, or the expected value, which goes into a matcher. */
  readonly node: ts.Node;
  readonly change: { readonly name: string } | { readonly matcher: 'same' | 'equivalent' };
  /** An old assertion on a mock. Once that is converted, it compares doubles by identity itself. */
  readonly within?: Use | undefined;
}

const TAKES_MATCHERS =
  /\.(to(Strict|Contain)?Equal|toMatchObject|toHaveProperty|to\w+With|(object|array)Containing)$/;
const OF_SINON_OR_MOCKITO = /(\.\w*[cC]alled\w*With\w*|\.withArgs|\bmatch|^deepEqual|^objectContaining)$/;
const IS_DEEP = /\.(eqls?|deep\.\w+(\.\w+)?)$|\b(not)?[dD]eep\w*(Equal|Include|Members)$/;
const BY_IDENTITY = new Map([
  ['toEqual', 'toBe'],
  ['toStrictEqual', 'toBe'],
  ['toContainEqual', 'toContain'],
  ['eql', 'equal'],
  ['deepEqual', 'strictEqual'],
  ['deepStrictEqual', 'strictEqual'],
]);

export function planComparisons(survey: Survey): Comparison[] {
  const uses = new Map<ts.Node, Use>(survey.uses.map(use => [use.node, use]));
  const comparisons = new Map<ts.Node, Comparison>();
  for (const mock of survey.reading.creations) {
    // An arranged method is a key whose value no other double has.
    if (mock.shape !== 'object' || mock.isSpy || mock.setup.some(({ isProperty }) => !isProperty)) continue;
    // sinon's stub instances hide their stubs, and were equal too.
    if (mock.source === 'sinon' && mock.of) continue;
    for (const double of doublesOf(survey, mock)) {
      for (const { value, call, isDouble } of argumentsHolding(survey, double, true)) {
        const within = ts.findAncestor(call, node => uses.has(node) || ts.isStatement(node));
        const judged = asMembers(survey, mock, call) ?? [
          judge(survey, mock, { value, call, isDouble }, uses.get(within!)),
        ];
        for (const found of judged)
          if (found) remembered(comparisons, found.node, () => ({ ...found, mocks: [] })).mocks.push(mock);
      }
    }
  }
  return [...comparisons.values()];
}

function doublesOf(survey: Survey, mock: Creation): readonly ts.Expression[] {
  if (survey.source.arrangesDouble)
    return survey.origins.spreadOf(mock).values.filter(value => !survey.origins.slotFedBy(value));
  return survey
    .eventsOf(mock)
    .flatMap(({ action, use }) => (action.kind === 'instance' && use ? [use.node] : []));
}

interface Holding {
  /** The double, or a variable with a literal around it. */
  readonly value: ts.Expression;
  readonly isDouble: boolean;
  readonly call: ts.CallExpression;
}

function argumentsHolding(
  survey: Survey,
  value: ts.Expression,
  isDouble: boolean,
  mayFollow = true,
): Holding[] {
  let outer = withWrappers(value);
  while (ts.isArrayLiteralExpression(outer.parent) || isLiteralProperty(outer.parent))
    outer = withWrappers(
      ts.isArrayLiteralExpression(outer.parent) ? outer.parent : (outer.parent.parent as ts.Expression),
    );
  const { parent } = outer;
  if (ts.isCallExpression(parent) && parent.arguments.includes(outer))
    return [{ value, isDouble, call: parent }];
  const { slots } = survey.context;
  const slot = mayFollow ? slots.fedBy(outer) : undefined;
  if (!slot || !ts.isVariableDeclaration(slot)) return [];
  const isBare = isDouble && outer === withWrappers(value);
  return slots
    .outOf(slot)
    .flatMap(flow => (flow.value ? argumentsHolding(survey, flow.value, isBare, false) : []));
}

function judge(
  survey: Survey,
  mock: Creation,
  { value, call, isDouble }: Holding,
  within: Use | undefined,
): Comparison | undefined {
  const callee = flatText(call.expression);
  const name = ts.isPropertyAccessExpression(call.expression) ? call.expression.name : undefined;
  const isWhole = isDouble && call.arguments.includes(withWrappers(value));
  const problem = {
    node: call,
    reason: 'It is compared by structure here, which would no longer tell it from another double.',
    remedy: 'Compare it by identity.',
  };
  const mocks = [mock];
  if (OF_SINON_OR_MOCKITO.test(callee) && !/\.to\w+$/.test(callee) && (within ?? !IS_DEEP.test(callee))) {
    if (within && survey.source.belongsToRunner) return undefined;
    if (within) for (const other of survey.mocksOf(within)) survey.units.leaveWith(other, mocks, problem);
    else if (/[cC]alled|withArgs/.test(callee)) survey.units.leave(mocks, problem);
    return undefined;
  }
  const [assertion] = callee === 'expect' && isWhole ? linksAfter(call) : [];
  if (
    /^to(Strict)?Equal$/.test(assertion?.name ?? '') &&
    assertion!.call?.arguments.some(ts.isObjectLiteralExpression)
  )
    survey.units.leave(mocks, problem);
  if (!TAKES_MATCHERS.test(callee) && !IS_DEEP.test(callee)) return undefined;
  survey.requireEditable(mocks, call);
  const identical = isWhole && name ? BY_IDENTITY.get(name.text) : undefined;
  if (identical) return { mocks, node: name!, change: { name: identical } };
  if (isWhole && /\.deep\.(eq|equals?)$/.test(callee))
    return {
      mocks,
      node: ((call.expression as ts.PropertyAccessExpression).expression as ts.PropertyAccessExpression).name,
      change: { name: 'be' },
    };
  if (IS_DEEP.test(callee) || (name?.text === 'toMatchObject' && (isWhole || !isDouble))) {
    if (!setApart(mock)) survey.units.leave(mocks, problem);
    return undefined;
  }
  return {
    mocks,
    node: value,
    change: { matcher: isDouble ? 'same' : 'equivalent' },
    within: /Containing$/.test(callee) || within?.steps[0]?.action.kind === 'inspect' ? undefined : within,
  };
}

/** chai compares a list by the identity of its items with `ordered.members`, which suits a list of nothing but mocks. */
function asMembers(survey: Survey, mock: Creation, call: ts.CallExpression): Comparison[] | undefined {
  const {
    expression: callee,
    arguments: [list],
  } = call;
  if (
    !list ||
    !ts.isArrayLiteralExpression(list) ||
    !ts.isPropertyAccessExpression(callee) ||
    !/\.(eql|deep\.(eq|equals?))$/.test(flatText(callee))
  )
    return undefined;
  if (!list.elements.every(item => survey.origins.of(item).ends.length === 0)) return undefined;
  survey.requireEditable([mock], call);
  const renamed = (node: ts.Node, name: string): Comparison => ({ mocks: [mock], node, change: { name } });
  if (callee.name.text === 'eql') return [renamed(callee.name, 'ordered.members')];
  return [
    renamed((callee.expression as ts.PropertyAccessExpression).name, 'ordered'),
    renamed(callee.name, 'members'),
  ];
}

/** Gives a literal's mock one of its functions back as a key, by a default that changes no answer. */
function setApart(mock: Creation): boolean {
  const [first] = mock.standsFor ?? [];
  const member = first && first !== mock.node ? nameOf(withWrappers(first).parent) : undefined;
  if (member === undefined) return false;
  if (mock.setup.length === 0)
    mock.setup.push({ member, action: { kind: 'arrange', answers: [], rank: 'default' } });
  return true;
}
