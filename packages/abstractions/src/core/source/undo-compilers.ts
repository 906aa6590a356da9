import { childrenOf, emptyFunction, make, namesIn, type PrivateMember, type Syntax } from './syntax.ts';

type Args = readonly Syntax[];

const THIS = make('ThisExpression');
const named = (name: string): Syntax => make('Identifier', { name });
const NOTHING = named('undefined');
const ASSIGN = make('MemberExpression', { object: named('Object'), property: named('assign') });
const spread = (argument: Syntax): Syntax => make('SpreadElement', { argument });
const list = (elements: Args): Syntax => make('ArrayExpression', { elements });
const sequence = (expressions: Args): Syntax => make('SequenceExpression', { expressions });
const call = (callee: Syntax, args: Args): Syntax => make('CallExpression', { callee, arguments: args });
const construct = (kind: string) => (operands: Args) => make('Construct', { kind, operands });
const written = (left: Syntax, right: Args): Syntax =>
  make('AssignmentExpression', { operator: '=', left, right: list(right) });

/**
 * The helpers of TypeScript, esbuild, Babel, SWC and Oxc, each with the syntax that it stands for. Their names
 * are in lower case here, and without inner underscores.
 */
const HELPERS: readonly (readonly [names: RegExp, undo: (args: Args) => Syntax])[] = [
  [/^_+(class(static)?privatefield(spec)?get|privateget|classprivatefieldloosebase)$/, privateRead],
  [/^_+(class(static)?privatefield(spec)?set|privateset)$/, privateWrite],
  [/^_+(class(static)?privatefieldupdate|privatewrapper)$/, args => privateMember('field', args)],
  [/^_+(classprivatefieldinit(spec)?|privateadd)$/, privateDeclaration],
  [/^_+((class)?privatemethod(get|init(spec)?)?|assertclassbrand|classprivategetter)$/, privateFunction],
  [/^_classprivatesetter$/, ([brand, , ...rest]) => written(privateFunction([brand!, ...rest]), rest)],
  [/^(_toconsumablearray|__spread(arrays?)?)$/, args => list(args.map(spread))],
  [/^(_slicedtoarray|_(arraylike)?toarray|__read|_assertthisinitialized)$/, ([value]) => value!],
  [/^(_+(extends|objectspread(props)?)|__(assign|spread(values|props)))$/, args => call(ASSIGN, args)],
  [
    /^(_defineproperty|__publicfield)$/,
    ([owner, key, value = NOTHING]) => call(ASSIGN, [owner!, sequence([key!, value])]),
  ],
  [/^(__(obj)?rest|__restkey|_object(withoutproperties(loose)?|destructuringempty)|_topropertykey)$/, list],
  [/^(_typeof|_instanceof|__pow|_checkinrhs|__(classprivatefield|private)in|_classcallcheck)$/, list],
  [/^_(callsuper|possibleconstructorreturn)$/, args => sequence([list(args), THIS])],
  [/^_callspread$/, ([callee, , args]) => call(callee!, [spread(args!)])],
  [/^(_createforofiteratorhelper(loose)?|__values)$/, construct('iterator')],
  [/^(_superprop[gs]et|__super[gs]et|_getprototypeof)$/, construct('super')],
  [/^__(awaiter|async)$/, construct('promise')],
  [/^_asynctogenerator$/, construct('asyncFunction')],
  [/^(__(async)?generator|_tsgenerator)$/, construct('unknown')],
];

/** Takes out what a compiler or a coverage tool has made of one node. */
export function undoCompilers(node: Syntax): Syntax {
  if (node.type === 'UpdateExpression' && isCounter(node.argument)) return make('EmptyStatement');
  if (node.type === 'SequenceExpression') {
    const [first, ...rest] = node.expressions.filter((each: Syntax) => each.type !== 'EmptyStatement');
    return rest.length === 0 ? (first ?? make('EmptyStatement')) : node;
  }
  if (node.type === 'BlockStatement') return make(node.type, { body: withLoopsLast(node.body) });
  if (node.type !== 'CallExpression' || node.arguments.length === 0) return node;

  const { callee, arguments: args } = node;
  const names = namesIn(callee);
  if (names.at(-1) === 'add' && isBrand(names.at(-2))) return privateFunction([args[0]!, callee]);
  // TypeScript's last argument still tells its helpers once they are minified.
  if (args[0]!.type === 'ThisExpression' && args[1]?.type === 'Identifier' && isFlag(args.at(-1), 'f'))
    return args.length === 3 ? privateRead(args) : privateWrite(args);
  // An imported helper is `helper.default` to Babel, and `helper._` to SWC.
  const name = names.findLast(each => each !== 'default' && each !== '_') ?? '';
  const plainName = name.replace(/(?<=[a-z])_|[$\d]+$/gi, '').toLowerCase();
  return HELPERS.find(([pattern]) => pattern.test(plainName))?.[1](args) ?? node;
}

/** SWC makes a function `_loop` of the body of a loop, and puts it before the variables that it uses. */
function withLoopsLast(statements: Args): Syntax[] {
  const variables = statements.flatMap(each =>
    each.type === 'VariableDeclaration' ? each.declarations : [],
  );
  const loops = variables.filter(({ id, init }) => init && /^_loop\d*$/.test(namesIn(id).join()));
  const bodies = loops.map(({ init }) => init!);
  for (const loop of loops) Object.assign(loop, { init: emptyFunction() });
  return [...statements, ...bodies];
}

/** Istanbul's `cov_1x2y().s[3]` */
function isCounter(node: Syntax): boolean {
  if (node.type === 'Identifier') return node.name.startsWith('cov_');
  return (
    (node.type === 'MemberExpression' || node.type === 'CallExpression') && isCounter(childrenOf(node)[0]!)
  );
}

/** TypeScript and esbuild enter each instance of a class with private methods in the set `_Money_instances`. */
function isBrand(name = ''): boolean {
  return /^_.+_instances_?\d*$/.test(name);
}

/** TypeScript says `"f"` for a field, and `"m"` for a method. */
function isFlag(node: Syntax | undefined, flag: string): boolean {
  return node?.type === 'Literal' && node.value === flag;
}

/** The object comes first and the name second, but the other way round from Babel and Oxc. */
function privateMember(kind: PrivateMember['kind'], [first, second = first]: Args): Syntax {
  const isInstance = (node?: Syntax): boolean =>
    node?.type === 'ThisExpression' || /^_this\d*$/.test(namesIn(node).join());
  const [object, name] = isInstance(second) ? [second, first] : [first, second];
  return make('PrivateMember', { kind, object, name: `#${namesIn(name).join()}` });
}

function privateFunction(args: Args): Syntax {
  return privateMember('function', args);
}

function privateRead(args: Args): Syntax {
  const isFunction = isBrand(namesIn(args[1])[0]) || isFlag(args[2], 'm');
  return privateMember(isFunction ? 'function' : 'field', args);
}

function privateWrite(args: Args): Syntax {
  return written(privateRead(args.slice(0, 2)), args.slice(2));
}

/** SWC declares an accessor as it does a field, but with `{ get, set }` for `{ writable, value }`. */
function privateDeclaration(args: Args): Syntax {
  const keys =
    args[2]?.type === 'ObjectExpression' ? args[2].properties.map(each => childrenOf(each)[0]) : [];
  const isAccessor = keys.flatMap(namesIn).join() === 'get,set';
  return isAccessor ? privateFunction(args) : privateWrite(args);
}
