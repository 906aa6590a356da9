import { ts } from 'ts-morph';
import { isCallable, isUntyped, spell } from '../../conversion/flow/types.ts';
import {
  attempt,
  Unconvertible,
  type Arrange,
  type Code,
  type Creation,
  type Reading,
} from '../../conversion/model.ts';
import type { Context } from '../../conversion/source.ts';
import { nameOf, unwrap, withWrappers } from '../../conversion/syntax.ts';
import {
  answerFrom,
  emptyAssertion,
  fixed,
  literalWithout,
  patchedMember,
  textOf,
  unsupported,
} from '../pieces.ts';
import { chainAfter, readChain } from './chains.ts';
import { jestName, type JestName } from './names.ts';
import { functionTypeFrom } from './types.ts';

/** Reads the calls that make mocks. */
export class Creations {
  readonly #context: Context;
  readonly #reading: Reading;
  readonly #absorbed = new Set<ts.Node>();

  constructor(context: Context, reading: Reading) {
    this.#context = context;
    this.#reading = reading;
  }

  static isMaker({ name, isExtended }: JestName): boolean {
    return (isExtended ? ['mock', 'mockDeep', 'mockFn', 'calledWithFn', 'stub'] : ['fn', 'spyOn']).includes(
      name,
    );
  }

  read(call: ts.CallExpression, found: JestName): void {
    if (this.#absorbed.has(call)) return;
    const isObject = found.isExtended && !found.name.endsWith('Fn');
    this.#reading.creations.push(isObject ? this.#object(call, found) : this.#function(call, found));
  }

  #function(call: ts.CallExpression, { name, engine, isExtended }: JestName): Creation {
    const links = chainAfter(call);
    const [first, second, third] = call.arguments;
    const base: Creation = {
      source: isExtended ? 'mock-extended' : engine,
      engine,
      node: links.at(-1)?.node ?? call,
      shape: name === 'spyOn' ? 'patch' : 'function',
      options: {},
      setup: [],
    };
    const whole = (): Creation => {
      if (name !== 'spyOn')
        return { ...base, type: functionTypeFrom(this.#context, call.typeArguments, engine) };
      const accessType = third?.getText().slice(1, -1);
      if (!first || !second || (third && accessType !== 'get')) throw unsupported(call, 'A spy on a setter');
      return { ...base, of: first, patched: patchedMember(this.#context, second, accessType === 'get') };
    };
    return attempt(
      () => {
        const creation = whole();
        return attempt(
          () => ({ ...creation, setup: this.#setup(call, name, links).map(action => ({ action })) }),
          problem => ({ ...creation, problem }),
        );
      },
      problem => ({ ...base, problem }),
    );
  }

  #setup(call: ts.CallExpression, name: string, links: ReturnType<typeof chainAfter>): Arrange[] {
    if (name.endsWith('Fn') && call.arguments.length > 0) throw unsupported(call, `${name} with options`);
    const narrowing = links.findLastIndex(link => link.name === 'calledWith');
    if (narrowing >= 0) {
      const checksNothing = emptyAssertion(
        links[narrowing]!.node,
        'the chain gives the function behind calledWith, which answers any arguments',
      );
      this.#reading.uses.push({ node: call, steps: [], checksNothing });
    }
    const actions = readChain(this.#context, links.slice(narrowing + 1)).filter(
      ({ kind }) => kind !== 'nothing' && kind !== 'clear',
    );
    if (!actions.every(action => action.kind === 'arrange'))
      throw unsupported(call, 'A reset that is chained to a new mock');
    const implementation = { ...answerFrom('calls', call), from: undefined };
    return name === 'fn' && call.arguments.length > 0
      ? [{ kind: 'arrange', answers: [implementation] }, ...actions]
      : actions;
  }

  #object(call: ts.CallExpression, { name, engine }: JestName): Creation {
    const type = this.#mockedType(call);
    const base: Creation = {
      source: 'mock-extended',
      engine,
      node: call,
      shape: 'object',
      type,
      options: {},
      setup: [],
    };
    const [partial, options] = call.arguments;
    return attempt(
      () => {
        if (name === 'mockDeep')
          throw new Unconvertible(
            call,
            "A call on a deep mock gives undefined, where unarranged: 'deep' gives another double.",
            "Use mock<T>({ unarranged: 'deep' }) by hand, and arrange the calls whose result is tested.",
          );
        if (name !== 'mock') throw unsupported(call, name);
        const creation = { ...base, options: options ? { unarranged: fallbackIn(options) } : {} };
        return partial && partial.getText() !== 'undefined'
          ? this.#withPartial(
              creation,
              partial,
              call.typeArguments?.[0] && this.#context.checker.getTypeFromTypeNode(call.typeArguments[0]),
            )
          : creation;
      },
      problem => ({
        ...base,
        partial: partial && ts.isObjectLiteralExpression(partial) ? partial : undefined,
        problem,
      }),
    );
  }

  #mockedType(call: ts.CallExpression): Code | undefined {
    const { checker, slots } = this.#context;
    const [written] = call.typeArguments ?? [];
    if (written) return textOf(written);
    const annotation = (slots.fedBy(call) as ts.VariableDeclaration | undefined)?.type;
    const isOld =
      annotation && ts.isTypeReferenceNode(annotation) && jestName(this.#context, annotation.typeName);
    const node = isOld ? annotation.typeArguments?.[0] : annotation;
    const type = node ? checker.getTypeFromTypeNode(node) : checker.getContextualType(withWrappers(call));
    const text = type && !isUntyped(type) ? spell(checker, type.getNonNullableType(), call) : undefined;
    return text === undefined ? undefined : fixed(text);
  }

  /** Mock functions in the literal become members, and the rest starting values. */
  #withPartial(creation: Creation, value: ts.Expression, type: ts.Type | undefined): Creation {
    const partial = unwrap(value);
    if (!ts.isObjectLiteralExpression(partial)) {
      if (this.#context.checker.getTypeAtLocation(partial).isClass())
        throw unsupported(value, 'A mock around an instance of a class');
      return { ...creation, options: { ...creation.options, props: textOf(value) } };
    }
    if (partial.properties.some(ts.isAccessor))
      throw unsupported(value, 'A getter among the starting values');
    const members = partial.properties.flatMap(property => this.#absorb(property, partial));
    for (const property of partial.properties)
      if (ts.isPropertyAssignment(property)) this.#nested(creation, property, type);
    const dropped = new Set(members.map(({ property }) => property));
    const props = dropped.size === partial.properties.length ? undefined : literalWithout(partial, dropped);
    return {
      ...creation,
      partial,
      options: { ...creation.options, props },
      setup: members.flatMap(({ name, made }) => made.setup.map(({ action }) => ({ member: name, action }))),
      standsFor: [...(creation.standsFor ?? [creation.node]), ...members.map(({ made }) => made.node)],
    };
  }

  #absorb(
    property: ts.ObjectLiteralElementLike,
    partial: ts.ObjectLiteralExpression,
  ): { property: ts.Node; name: string; made: Creation }[] {
    const name = nameOf(property);
    if (
      !ts.isPropertyAssignment(property) ||
      name === undefined ||
      partial.properties.some(ts.isSpreadAssignment)
    )
      return [];
    let call = unwrap(property.initializer);
    const maker = (): JestName | undefined =>
      ts.isCallExpression(call) ? jestName(this.#context, call.expression) : undefined;
    while (!maker() && ts.isCallExpression(call) && ts.isPropertyAccessExpression(call.expression))
      call = call.expression.expression;
    const found = maker();
    if (!found || !['fn', 'mockFn'].includes(found.name)) return [];
    const made = this.#function(call as ts.CallExpression, found);
    if (made.problem || made.node !== unwrap(property.initializer)) return [];
    this.#absorbed.add(call);
    return [{ property, name, made }];
  }

  /** mock-extended makes a mock of each object among the starting values too. That shows where one lacks a member. */
  #nested(parent: Creation, { initializer, name }: ts.PropertyAssignment, owner: ts.Type | undefined): void {
    const { checker, project } = this.#context;
    const symbol = ts.isIdentifier(name) ? owner?.getProperty(name.text) : undefined;
    if (
      !symbol ||
      !parent.type ||
      !ts.isObjectLiteralExpression(initializer) ||
      initializer.properties.some(ts.isSpreadAssignment)
    )
      return;
    const declared = checker.getTypeOfSymbol(symbol);
    const type = declared.getNonNullableType();
    const given = new Set(initializer.properties.map(nameOf));
    const isMissed = (each: ts.Symbol): boolean =>
      !given.has(each.name) && project.accessesMember(each.name) && isCallable(checker.getTypeOfSymbol(each));
    if (!type.getProperties().some(isMissed)) return;
    const indexed: Code = out => `${parent.type!(out)}[${out.quote(symbol.name)}]`;
    const nested: Creation = {
      ...parent,
      node: initializer,
      type: type === declared ? indexed : out => `NonNullable<${indexed(out)}>`,
      standsFor: [],
      partOf: parent.node,
    };
    this.#reading.creations.push(this.#withPartial(nested, initializer, type));
  }
}

function fallbackIn(options: ts.Expression): Code {
  const [only, ...others] = ts.isObjectLiteralExpression(options) ? options.properties : [];
  const fn =
    only && ts.isPropertyAssignment(only) && nameOf(only) === 'fallbackMockImplementation'
      ? only.initializer
      : undefined;
  if (!fn || others.length > 0 || !ts.isArrowFunction(fn) || fn.parameters.length > 0)
    throw unsupported(options, 'This set of options');
  return textOf(fn);
}
