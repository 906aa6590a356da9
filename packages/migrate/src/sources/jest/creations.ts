import { ts } from 'ts-morph';
import type { Context } from '../../conversion/context.ts';
import { placeOf } from '../../conversion/flow/lifecycle.ts';
import { isCallable, isUntyped, spell } from '../../conversion/flow/types.ts';
import { attempt, type Code, type Creation, type Reading } from '../../conversion/model.ts';
import { nameOf, unwrap, withWrappers } from '../../conversion/syntax.ts';
import { mockedProperties, readLiteral, takenFrom } from '../literals.ts';
import { fixed, textOf, unsupported } from '../pieces.ts';
import { refuseWhatIsNotNested } from './deep.ts';
import { readFunction } from './functions.ts';
import { jestName, type JestName } from './names.ts';

const DEEP_OPTIONS = /^(fallbackMockImplementation|funcPropSupport)$/;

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
    this.#reading.creations.push(
      isObject ? this.#object(call, found) : readFunction(this.#context, this.#reading, call, found),
    );
  }

  readLiteral(literal: ts.ObjectLiteralExpression): void {
    if (
      !literal.properties.some(
        each => ts.isPropertyAssignment(each) && ts.isCallExpression(unwrap(each.initializer)),
      )
    )
      return;
    const isMocked = (type: ts.TypeReferenceNode): boolean =>
      /^Mocked(Object)?$/.test(jestName(this.#context, type.typeName)?.name ?? '');
    const found = readLiteral(this.#context, literal, isMocked, call => this.#plainFunction(call));
    if (found) this.#reading.creations.push(found.creation);
    for (const call of found?.calls ?? []) this.#absorbed.add(call);
  }

  #object(call: ts.CallExpression, { name, engine }: JestName): Creation {
    const type = this.#mockedType(call);
    const [first, second] = call.arguments;
    const hasOptionsFirst =
      name === 'mockDeep' && !!first && fieldsOf(first).some(each => DEEP_OPTIONS.test(nameOf(each) ?? ''));
    const [partial, options] = hasOptionsFirst
      ? [second, first]
      : [first, name === 'mockDeep' ? undefined : second];
    const base: Creation = {
      source: 'mock-extended',
      engine,
      node: call,
      shape: 'object',
      isDeep: name === 'mockDeep' || /\bdeep\b(?!: false)/.test(options?.getText() ?? ''),
      type,
      options: {},
      setup: [],
    };
    return attempt(
      () => {
        if (name === 'stub') throw unsupported(call, name);
        if (base.isDeep) refuseWhatIsNotNested(this.#context, call, partial);
        const unarranged = options && fallbackIn(options);
        const creation = { ...base, options: unarranged ? { unarranged } : {} };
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
      const slot = this.#context.slots.readBy(partial);
      // mock-extended makes that very object the mock.
      if (
        slot &&
        ts.isVariableDeclaration(slot) &&
        (this.#context.slots.outOf(slot).length > 1 || placeOf(slot).body !== placeOf(value).body)
      )
        throw unsupported(value, 'A mock around an object that is also used elsewhere');
      if (this.#context.checker.getTypeAtLocation(partial).isClass())
        throw unsupported(value, 'A mock around an instance of a class');
      return { ...creation, options: { ...creation.options, props: textOf(value) } };
    }
    if (partial.properties.some(ts.isAccessor))
      throw unsupported(value, 'A getter among the starting values');
    const members = mockedProperties(partial, call => this.#plainFunction(call));
    for (const { call } of members) this.#absorbed.add(call);
    for (const property of partial.properties)
      if (ts.isPropertyAssignment(property)) this.#nested(creation, property, type);
    const taken = takenFrom(partial, members);
    const standsFor = [...(creation.standsFor ?? [creation.node]), ...members.map(({ made }) => made.node)];
    return { ...creation, ...taken, options: { ...creation.options, ...taken.options }, standsFor };
  }

  #plainFunction(call: ts.CallExpression): Creation | undefined {
    const found = jestName(this.#context, call.expression);
    return found && ['fn', 'mockFn'].includes(found.name)
      ? readFunction(this.#context, this.#reading, call, found)
      : undefined;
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

function fieldsOf(node: ts.Expression): readonly ts.ObjectLiteralElementLike[] {
  return ts.isObjectLiteralExpression(node) ? node.properties : [];
}

function fallbackIn(options: ts.Expression): Code | undefined {
  const [only, ...others] = fieldsOf(options).filter(
    each => !/^(deep|funcPropSupport): (true|false)$/.test(each.getText()),
  );
  if (!only && ts.isObjectLiteralExpression(options)) return undefined;
  const fn =
    only && ts.isPropertyAssignment(only) && nameOf(only) === 'fallbackMockImplementation'
      ? only.initializer
      : undefined;
  if (!fn || others.length > 0 || !ts.isArrowFunction(fn) || fn.parameters.length > 0)
    throw unsupported(options, 'This set of options');
  return textOf(fn);
}
