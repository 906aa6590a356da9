import type { CallExpression, Class, Function as FunctionSyntax, NewExpression } from 'acorn';
import {
  inputsOf,
  isAlways,
  isInstance,
  startsWith,
  Trace,
  valueAt,
  type Place,
  type Root,
  type Value,
} from './places.ts';
import { ANY_KEY, childrenOf, keyOf, namesIn, type Syntax } from './syntax.ts';

type Scope = Map<string, Value>;

/** Each assignment to a variable can double its places. */
const MOST_PLACES = 16;

/** Goes through a function once, and follows each value through its variables. */
export class Tracer {
  readonly trace: Trace = new Trace();
  /** From the outermost block to the innermost. */
  #scopes: Scope[] = [];
  #function = { scope: new Map() as Scope, returns: this.trace.returns, self: valueAt('this') };
  #isOptional = false;

  /** Of a class, this traces what runs when an instance is made, and notes its private members. */
  constructor(node: Syntax) {
    if (node.type === 'ClassExpression') this.#enterClass(node);
    else this.#enter(node as FunctionSyntax, 'parameter');
    this.trace.keepsItsThis ||= node.type === 'ArrowFunctionExpression';
  }

  #enterClass({ body }: Class): void {
    const { fields, privateFields, privateFunctions } = this.trace;
    for (const member of body.body) {
      if (member.type === 'StaticBlock' || member.static) continue;
      const key = keyOf(member.key, member.computed);
      const isPrivate = member.key.type === 'PrivateIdentifier';
      if (member.type === 'PropertyDefinition') {
        (isPrivate ? privateFields : fields).add(key);
        if (this.#read(member.value).length > 0) this.trace.setsFields = true;
      } else if (isPrivate) {
        const bodies = member.kind === 'set' ? [] : [new Tracer(member.value).trace];
        privateFunctions.set(key, [...(privateFunctions.get(key) ?? []), ...bodies]);
      } else if (member.kind === 'constructor') this.#enter(member.value, 'parameter');
    }
  }

  #enter({ params, body, expression }: FunctionSyntax, parameters: Root): void {
    if (parameters === 'parameter') this.trace.parameters = params.map(each => namesIn(each).join());
    this.#inScope(scope => {
      this.#function.scope = scope;
      for (const parameter of params) this.#assign(parameter, valueAt(parameters), scope);
      if (expression) this.#function.returns.push(this.#read(body));
      else this.#evaluate(body);
    });
  }

  /** `this` in an inner function counts as the instance, as it is where compilers make one of an `async` body. */
  #innerFunction(node: Syntax & FunctionSyntax): Value {
    const outer = this.#function;
    const isDeclared = node.type === 'FunctionDeclaration';
    if (isDeclared) outer.scope.set(node.id!.name, valueAt('function'));
    const inner = (this.#function = {
      ...outer,
      returns: [],
      self: isDeclared ? valueAt('unknown') : outer.self,
    });
    this.#enter(node, 'unknown');
    this.#function = outer;
    return valueAt('function', [], inner.returns);
  }

  #inScope(body: (scope: Scope) => void): Value {
    this.#scopes.push(new Map());
    body(this.#scopes.at(-1)!);
    this.#scopes.pop();
    return [];
  }

  #read(node: Syntax | null | undefined): Value {
    const value = node ? this.#evaluate(node) : [];
    this.trace.reads.push(...value);
    return value;
  }

  #readAll(nodes: readonly (Syntax | null)[]): Value[] {
    return nodes.map(node => this.#read(node));
  }

  #evaluate(node: Syntax): Value {
    const { trace } = this;
    switch (node.type) {
      case 'ThisExpression':
        return this.#function.self;
      case 'Identifier':
        return this.#variable(node.name);
      case 'Literal':
        return isNothing(node) ? [] : valueAt('literal', [String(node.value)]);
      case 'MemberExpression':
      case 'PrivateMember':
        return this.#member(...this.#ownerAndKey(node));
      case 'CallExpression':
      case 'NewExpression':
        return this.#call(node);
      case 'TaggedTemplateExpression':
        return this.#result(this.#read(node.tag), [], [this.#read(node.quasi)]);
      case 'ArrayExpression':
      case 'ObjectExpression':
        return valueAt('made', [], this.#readAll(childrenOf(node).map(operandOf(node))));
      case 'SpreadElement': {
        const value = this.#read(node.argument);
        trace.spreads.push(...value);
        return valueAt('unknown', [], [value]);
      }
      case 'Property':
        return valueAt('unknown', [], this.#readAll([node.computed ? node.key : null, node.value]));
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'FunctionDeclaration':
        return this.#innerFunction(node);
      case 'ClassExpression':
      case 'ClassDeclaration':
        return this.#result(valueAt('unknown'), [], []);
      case 'ChainExpression':
      case 'ExpressionStatement':
      case 'SequenceExpression':
        return childrenOf(node)
          .map(child => this.#evaluate(child))
          .at(-1)!;
      case 'LogicalExpression':
        if (node.operator !== '&&') return [...this.#evaluate(node.left), ...this.#evaluate(node.right)];
        return this.#branches(node.left, [node.right]);
      case 'ConditionalExpression':
        return this.#branches(node.test, [node.consequent, node.alternate]);
      case 'IfStatement':
        trace.hasConditions = true;
        return this.#branches(node.test, childrenOf(node).slice(1));
      case 'VariableDeclaration':
        for (const { id, init } of node.declarations)
          this.#assign(
            id,
            init ? this.#evaluate(init) : [],
            node.kind === 'var' ? this.#function.scope : this.#scopes.at(-1),
          );
        return [];
      case 'AssignmentExpression':
        if (node.operator === '=') return this.#assign(node.left, this.#evaluate(node.right));
        // `a ??= b` leaves one of the two in `a`, and computes nothing from them.
        if (node.operator === '??=' || node.operator === '||=')
          return this.#assign(node.left, [...this.#evaluate(node.left), ...this.#evaluate(node.right)]);
        return this.#assign(node.left, this.#operation(node));
      case 'UpdateExpression':
        return this.#assign(node.argument, this.#operation(node));
      case 'UnaryExpression':
        if (node.operator === 'delete') return this.#assign(node.argument, []);
        return isNothing(node) ? [] : this.#operation(node);
      case 'BinaryExpression':
        return isNullCheck(node)
          ? valueAt(
              'unknown',
              [],
              childrenOf(node).map(child => this.#evaluate(child)),
            )
          : this.#operation(node);
      case 'ReturnStatement':
        if (node.argument) this.#function.returns.push(this.#read(node.argument));
        return [];
      case 'ForInStatement':
      case 'ForOfStatement':
        return this.#inScope(scope => {
          const isDeclared = node.left.type === 'VariableDeclaration';
          const target = node.left.type === 'VariableDeclaration' ? node.left.declarations[0]!.id : node.left;
          this.#assign(target, this.#member(this.#read(node.right), ANY_KEY), isDeclared ? scope : undefined);
          this.#evaluate(node.body);
        });
      case 'CatchClause':
        return this.#inScope(scope => {
          if (node.param) this.#assign(node.param, valueAt('unknown'), scope);
          this.#evaluate(node.body);
        });
      case 'BlockStatement':
      case 'ForStatement':
        return this.#inScope(() => childrenOf(node).forEach(child => this.#evaluate(child)));
      case 'Super':
      case 'Construct': {
        const kind = node.type === 'Super' ? 'super' : node.kind;
        trace.usesSuper ||= kind === 'super';
        trace.isSuspended ||= kind !== 'super' && kind !== 'iterator';
        return valueAt(kind, [], this.#readAll(childrenOf(node)));
      }
      default:
        trace.hasConditions ||= node.type === 'SwitchCase';
        trace.isSuspended ||= /^(?:Await|Yield|Import)Expression$/.test(node.type);
        return this.#operation(node);
    }
  }

  #operation(node: Syntax): Value {
    return valueAt('unknown', [], this.#readAll(childrenOf(node)));
  }

  /** Compilers make null checks of `?.` and `??`, so those count as no condition. */
  #branches(test: Syntax, [consequent, alternate]: readonly Syntax[]): Value {
    this.trace.hasConditions ||= !isNullCheck(test);
    const wasOptional = this.#isOptional;
    this.#isOptional = isAlways(this.#read(test), ({ root }) => root === 'outer' || root === 'literal');
    const value = this.#evaluate(consequent!);
    this.#isOptional = wasOptional;
    return alternate ? [...value, ...this.#evaluate(alternate)] : value;
  }

  #variable(name: string): Value {
    const value = this.#scopes.findLast(scope => scope.has(name))?.get(name);
    if (value || name === 'undefined') return value ?? [];
    if (name === 'arguments') return valueAt('parameter');
    // An arrow function that is compiled to ES5 has this name for `this`.
    if (!/^_this\d*$/.test(name)) return valueAt('outer', [name]);
    this.trace.keepsItsThis = true;
    return valueAt('this');
  }

  #ownerAndKey(node: Syntax & { type: 'MemberExpression' | 'PrivateMember' }): [Value, string] {
    const owner = this.#evaluate(node.object);
    if (node.type === 'MemberExpression') {
      if (node.computed) this.#read(node.property);
      return [owner, keyOf(node.property, node.computed)];
    }
    if (isInstance(owner) && node.kind === 'field') this.trace.privateFields.add(node.name);
    else if (isInstance(owner)) this.trace.privateFunctions.set(node.name, []);
    return [owner, node.name];
  }

  #member(owner: Value, key: string): Value {
    if (isInstance(owner) && key !== ANY_KEY) this.trace.members.add(key);
    return owner.slice(0, MOST_PLACES).map(place => ({ ...place, path: [...place.path, key] }));
  }

  /** With a scope, the variables of the target are declared in it. */
  #assign(target: Syntax, value: Value, scope?: Scope): Value {
    if (target.type === 'Identifier') this.#assignVariable(target.name, value, scope);
    else if (target.type === 'AssignmentPattern')
      this.#assign(target.left, [...value, ...this.#evaluate(target.right)], scope);
    else if (target.type === 'RestElement')
      this.#assign(target.argument, valueAt('made', [], [value]), scope);
    else if (target.type === 'ArrayPattern')
      target.elements.forEach(
        (element, index) => element && this.#assign(element, this.#member(value, String(index)), scope),
      );
    else if (target.type === 'ObjectPattern') {
      for (const part of target.properties) {
        if (part.type === 'RestElement') this.trace.reads.push(...value);
        else if (part.computed) this.#read(part.key);
        if (part.type === 'RestElement') this.#assign(part, value, scope);
        else this.#assign(part.value, this.#member(value, keyOf(part.key, part.computed)), scope);
      }
    } else if (target.type === 'MemberExpression' || target.type === 'PrivateMember') {
      this.trace.reads.push(...value);
      this.#write(...this.#ownerAndKey(target), [value]);
    } else this.#write(this.#evaluate(target), ANY_KEY, []);
    return value;
  }

  #assignVariable(name: string, value: Value, declaringScope?: Scope): void {
    const scope = declaringScope ?? this.#scopes.findLast(each => each.has(name));
    if (!scope) return this.#write(valueAt('outer'), name, [value]);
    const before = scope.get(name);
    // After `node = node.parent`, which Babel also makes of `?.`, the variable is not what it was.
    const isStep = value.some(place => before?.some(whole => isPartOf(place, whole)));
    // The list grows in place, so that an earlier use in a loop has the later places too.
    if (before && !isStep) before.push(...value.filter(place => !before.includes(place)));
    else scope.set(name, [...value]);
  }

  #write(owner: Value, key: string, values: readonly Value[]): void {
    this.#member(owner, key);
    this.trace.setsFields ||= isInstance(owner) && values.flat().length > 0;
    this.trace.writes.push({ owner, key });
    fill(owner, values);
  }

  #call({ callee, arguments: operands }: CallExpression | NewExpression): Value {
    if (namesIn(callee).join('.') === 'Object.assign' && operands[0]) {
      const target = this.#evaluate(operands[0]);
      // A compiler's `_defineProperty(this, 'total', 0)` arrives in this form.
      if (isInstance(target) && operands[1]?.type === 'Literal')
        this.trace.fields.add(String(operands[1].value));
      this.#write(target, ANY_KEY, this.#readAll(operands.slice(1)));
      return target;
    }
    if (callee.type !== 'MemberExpression' && (callee as Syntax).type !== 'PrivateMember')
      return this.#result(this.#read(callee), [], this.#readAll(operands));

    const [owner, key] = this.#ownerAndKey(callee as Syntax & { type: 'MemberExpression' });
    this.trace.reads.push(...owner);
    const args = this.#readAll(operands);
    if (
      namesIn(callee.type === 'MemberExpression' ? callee.property : undefined).join('.') ===
      'Symbol.iterator'
    )
      return valueAt('iterator', [], [owner]);
    if (key === 'call') return this.#result(owner, args[0] ?? [], args.slice(1));
    if (key !== 'apply') return this.#result(this.#member(owner, key), owner, args);
    this.trace.spreads.push(...(args[1] ?? []));
    return this.#result(owner, args[0] ?? [], [valueAt('unknown', [], args.slice(1))]);
  }

  #result(callee: Value, receiver: Value, args: Value[]): Value {
    const call = { callee, receiver, args, isOptional: this.#isOptional };
    this.trace.calls.push(call);
    fill(receiver, args);
    const root = callee.some(place => place.root === 'asyncFunction') ? 'promise' : call;
    return valueAt(root, [], [callee, receiver, ...args]);
  }
}

function isPartOf(part: Place, whole: Place): boolean {
  return (
    part.root === whole.root && part.path.length > whole.path.length && startsWith(part.path, whole.path)
  );
}

/** After `list.push(value)`, a list that was made here is computed from that value too. */
function fill(owner: Value, values: readonly Value[]): void {
  for (const { root, inputs } of owner)
    if (root === 'made') for (const input of inputsOf(values)) inputs.add(input);
}

/** Spreading into an object reads its properties, and runs no iterator. */
function operandOf(parent: Syntax): (child: Syntax) => Syntax {
  return child =>
    parent.type === 'ObjectExpression' && child.type === 'SpreadElement' ? child.argument : child;
}

function isNothing(node: Syntax): boolean {
  if (node.type === 'UnaryExpression') return node.operator === 'void' && node.argument.type === 'Literal';
  return node.type === 'Literal' ? node.raw === 'null' : namesIn(node).join() === 'undefined';
}

function isNullCheck(node: Syntax): boolean {
  if (node.type === 'SequenceExpression') return isNullCheck(node.expressions.at(-1)!);
  if (node.type === 'LogicalExpression') return isNullCheck(node.left) && isNullCheck(node.right);
  return node.type === 'BinaryExpression' && node.operator.endsWith('=') && childrenOf(node).some(isNothing);
}
