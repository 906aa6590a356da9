import type {
  CallExpression,
  ChainExpression,
  MemberExpression,
  Node,
  TaggedTemplateExpression,
} from 'oxc-parser';
import type { calleeText } from './callee-text.ts';
import type { ReachableCode } from './reachable-code.ts';
import type { Traits, Use } from './use.ts';

type Call = CallExpression | TaggedTemplateExpression;

/** What the search is told about a file. */
export interface Knowledge {
  readonly nameOf: typeof calleeText;
  readonly isCopy: (name: string) => boolean;
  /** Names such as `Math`, which the file leaves to mean the global. */
  readonly builtIns: ReadonlySet<string>;
  /** The calls that a tool has to find by their text. */
  readonly testDeclarations: ReadonlySet<Node>;
}

interface Search extends ReachableCode, Knowledge {
  readonly uses: Use[];
  readonly inChains: Map<Node, Traits>;
}

// The functions below are sent to another process as text, so they refer only to each other.
export const USES: readonly Function[] = [
  usesOf,
  visit,
  addCall,
  addCallee,
  calleeOf,
  isLookedUp,
  addChain,
  linksOf,
  addValues,
  addCompared,
  possibleFunctionsIn,
  startsWithCopy,
  unwrapped,
];

/**
 * Every callee of a file, and every value that it hands to where other code may call it. A variable needs no
 * look-up of its own, since each use of it has one.
 */
export function usesOf(code: ReachableCode, knowledge: Knowledge): Use[] {
  const search: Search = { ...code, ...knowledge, uses: [], inChains: new Map() };
  for (const node of code.nodes) if (!code.exporting.has(node)) visit(node, search);
  return search.uses;
}

function visit(node: Node, search: Search): void {
  switch (node.type) {
    case 'CallExpression':
    case 'TaggedTemplateExpression':
      return addCall(node, search);
    case 'ChainExpression':
      return addChain(linksOf(node), search);
    case 'NewExpression':
      return addValues(node.arguments, search, { isKept: search.atLoad.has(node) });
    case 'ArrayExpression':
      return addValues(
        node.elements.filter(item => item?.type !== 'SpreadElement'),
        search,
        { isKept: search.atLoad.has(node) },
      );
    case 'ClassDeclaration':
    case 'ClassExpression':
      return addValues([node.superClass], search, { isKept: search.atLoad.has(node) });
    case 'ObjectExpression':
      for (const property of node.properties) {
        if (property.type !== 'Property') continue;
        const { shorthand, value } = property;
        // Written out, this key would set the prototype.
        if (shorthand && 'name' in value && value.name === '__proto__') continue;
        addValues([value], search, { isKept: search.atLoad.has(node), isShorthand: shorthand });
      }
      return;
    case 'AssignmentExpression':
      if (node.left.type !== 'MemberExpression' || !/^(?:\|\||&&|\?\?)?=$/.test(node.operator)) return;
      return addValues([node.right], search, { isKept: search.atLoad.has(node) });
    case 'PropertyDefinition':
    case 'AccessorProperty':
      return addValues([node.value], search);
    case 'JSXExpressionContainer':
      return addValues([node.expression], search);
    case 'ReturnStatement':
    case 'YieldExpression':
    case 'ArrowFunctionExpression': {
      if ('delegate' in node && node.delegate) return;
      const result = 'body' in node ? node.body : node.argument;
      // What a call gives was looked up where that function returned it.
      const given = result ? possibleFunctionsIn(result).filter(({ type }) => type !== 'CallExpression') : [];
      return addValues(given, search);
    }
    case 'BinaryExpression':
      return /^[!=]==?$/.test(node.operator) ? addCompared([node.left, node.right], search) : undefined;
    case 'SwitchStatement':
      return addCompared([node.discriminant, ...node.cases.flatMap(({ test }) => test ?? [])], search);
    default:
  }
}

function addCall(call: Call, search: Search): void {
  const args = call.type === 'CallExpression' ? call.arguments : call.quasi.expressions;
  const calleeName = search.nameOf(call.type === 'CallExpression' ? call.callee : call.tag);
  const keepsNothing = /^(?:__\w+$|_interop\w+$|Object\.)|\b(?:spyOn\w+|mocked|isMockFunction)\)?$/;
  const isKept = search.atLoad.has(call) && !keepsNothing.test(calleeName);
  if (search.testDeclarations.has(call)) return addValues(args.slice(1), search, { isKept });
  if (/^(?:require|eval|__name)$/.test(calleeName)) return;

  const name = /\w*(?=\)?$)/.exec(calleeName)![0];
  const adds =
    /^(?:on|once|bind|(?:add|prepend|attach|subscribe|listen|watch|register|observe|on(?=[A-Z]))\w*)$/;
  const removes =
    /^(?:off|detach|deregister|un(?:bind|subscribe|listen|watch|register|observe)|remove\w*(?:Listener|Handler|Observer|Subscriber|Callback|Hook))/;
  const traits = { addsListener: adds.test(name), removesListener: removes.test(name) };
  if (isLookedUp(call)) addCallee(call, calleeName, traits, search);
  const isAboutListener = (traits.addsListener || traits.removesListener) && isLookedUp(call);
  addValues(args, search, isAboutListener ? { isKept, kind: 'listener' } : { isKept });
  // The name of the event tells two additions of one function apart.
  const [first] = args;
  if (isAboutListener && args.length > 1 && first!.type.endsWith('Literal'))
    search.uses.push({ kind: 'listener', start: first!.start, end: first!.end });
}

function addCallee(call: Call, calleeName: string, ofName: Traits, search: Search): void {
  const written = call.type === 'CallExpression' ? call.callee : call.tag;
  const callee = calleeOf(call);
  const inner = unwrapped(written);
  // `(a?.b)()` has a receiver, so the call counts as the chain's last link.
  if (inner.type === 'ChainExpression' && callee !== inner) addChain([...linksOf(inner), call], search);
  const inChain = search.inChains.get(call);
  const traits = { ...ofName, ...inChain, isCopy: startsWithCopy(callee, search) };
  if (callee.type !== 'MemberExpression') {
    const { start, end, type } = written;
    const nameAt = type === 'Identifier' ? start : undefined;
    search.uses.push({ kind: 'callee', start, end, calleeName, traits, nameAt });
    return;
  }
  const { object, property } = callee;
  if (object.type === 'Super' || property.type === 'PrivateIdentifier') {
    const receiver = object.type === 'Identifier' ? object.name : 'this';
    const { start, end } = written;
    search.uses.push({ kind: 'method', start, end, calleeName, traits, receiver, nameAt: property.start });
    return;
  }
  const isBuiltIn =
    object.type === 'Identifier'
      ? search.builtIns.has(object.name)
      : /Literal$|^Array/.test(object.type) && !callee.computed;
  const isMatcher = /\bexpect(?:TypeOf)?\)?\(\.\.\.\)(?:\.(?:not|resolves|rejects))*\.to[A-Z]\w*$/.test(
    calleeName,
  );
  if ((isBuiltIn || isMatcher) && !inChain) return;
  const isKept = search.atLoad.has(call) && calleeName.endsWith('.bind');
  search.uses.push({ kind: 'owner', start: object.start, end: object.end, calleeName, traits, isKept });
}

function calleeOf(call: Call): Node {
  const callee = unwrapped(call.type === 'CallExpression' ? call.callee : call.tag);
  return callee.type === 'ChainExpression' && callee.expression.type === 'MemberExpression'
    ? callee.expression
    : callee;
}

/** The others are the language's own forms, those that tools find by their text, and functions written in place. */
function isLookedUp(call: Call): boolean {
  const callee = calleeOf(call);
  if (callee.type === 'Identifier') return !/^(?:require|eval|__name|cov_\w+)$/.test(callee.name);
  if (callee.type !== 'MemberExpression') return !/^Super$|FunctionExpression$/.test(callee.type);
  // Its receiver has to be written a second time.
  if (callee.property.type === 'PrivateIdentifier')
    return /^(?:ThisExpression|Identifier)$/.test(callee.object.type);
  let start: Node = callee.object;
  if (start.type === 'MemberExpression') start = start.object;
  return start.type !== 'MetaProperty' || start.meta.name !== 'import';
}

/**
 * A look-up cuts an optional chain in two, so it has to be told whether `undefined` is a value or a skipped
 * part: `app?.sdk.send()` gives `undefined` without an `app`, and throws without an `sdk`.
 */
function addChain(links: readonly (MemberExpression | Call)[], search: Search): void {
  const isCut = (link: Node | undefined): link is Call =>
    link !== undefined && link.type !== 'MemberExpression' && isLookedUp(link as Call);
  const lastCut = links.findLastIndex(isCut);
  let isAfterOptional = false;
  let isUntold = false;
  for (const [index, link] of links.slice(0, lastCut + 1).entries()) {
    const isOptional = 'optional' in link && link.optional;
    if (link.type === 'MemberExpression') {
      if (!isOptional || isCut(links[index + 1])) continue;
      search.uses.push({ kind: 'link', start: link.object.start, end: link.object.end });
    } else if (isCut(link)) {
      const callee = calleeOf(link);
      const member = callee === links[index - 1] && callee.type === 'MemberExpression' ? callee : undefined;
      search.inChains.set(link, {
        isOptionalCall: isOptional,
        isBeforeCall: index < lastCut,
        ...search.inChains.get(link),
        isOptionalMember: member?.optional === true || isUntold,
        isAfterOptional: isAfterOptional && !(member ? member.optional : isOptional),
      });
      isAfterOptional ||= member?.optional === true;
    } else isUntold ||= isOptional;
    isAfterOptional ||= isOptional;
  }
}

/** In the order in which they run. */
function linksOf(chain: ChainExpression): (MemberExpression | CallExpression)[] {
  const links: (MemberExpression | CallExpression)[] = [];
  for (let node: Node = chain.expression; ;) {
    if (node.type === 'TSNonNullExpression') node = node.expression;
    else if (node.type === 'MemberExpression' || node.type === 'CallExpression') {
      links.push(node);
      node = node.type === 'MemberExpression' ? node.object : node.callee;
    } else return links.toReversed();
  }
}

function addValues(expressions: readonly (Node | null)[], search: Search, details?: Partial<Use>): void {
  for (const expression of expressions) {
    if (expression?.type === 'SpreadElement') {
      const { start, end } = expression;
      search.uses.push({ kind: 'spread', start, end });
    } else if (expression) {
      for (const value of possibleFunctionsIn(expression)) {
        const traits = { isCopy: startsWithCopy(value, search) };
        search.uses.push({ kind: 'value', ...details, start: value.start, end: value.end, traits });
      }
    }
  }
}

/** A stand-in must equal its function. */
function addCompared(sides: readonly Node[], search: Search): void {
  const open = sides.map(side => possibleFunctionsIn(side)).filter(values => values.length > 0);
  if (open.length < 2) return;
  for (const { start, end } of open.flat()) search.uses.push({ kind: 'compared', start, end });
}

/** The parts of an expression that may give it a function from elsewhere as its value. */
function possibleFunctionsIn(expression: Node): Node[] {
  const found: Node[] = [];
  const open = [expression];
  for (const each of open) {
    const node = unwrapped(each);
    if (node.type === 'ConditionalExpression') open.push(node.consequent, node.alternate);
    else if (node.type === 'LogicalExpression')
      open.push(...(node.operator === '&&' ? [] : [node.left]), node.right);
    else if (node.type === 'SequenceExpression') open.push(node.expressions.at(-1)!);
    else if (node.type === 'Identifier')
      found.push(...(/^(?:undefined|arguments)$/.test(node.name) ? [] : [node]));
    else if (/^(?:Member|Chain|Call|Await|Yield|Assignment|TaggedTemplate)Expression$/.test(node.type))
      found.push(node);
  }
  return found;
}

function startsWithCopy(expression: Node, search: Search): boolean {
  let node = expression;
  while (node.type === 'MemberExpression') node = unwrapped(node.object);
  return node.type === 'Identifier' && search.isCopy(node.name);
}

function unwrapped(expression: Node): Node {
  let node = expression;
  while (node.type === 'ParenthesizedExpression' || (node.type.startsWith('TS') && 'expression' in node))
    node = node.expression as Node;
  return node;
}
