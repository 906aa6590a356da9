import { ts } from 'ts-morph';
import type { Context } from '../../conversion/context.ts';
import { isCallable, isUntyped } from '../../conversion/flow/types.ts';
import { attempt, type Arrange, type Creation } from '../../conversion/model.ts';
import { nameOf, unwrap, type Link } from '../../conversion/syntax.ts';
import {
  answerFrom,
  patchedMember,
  refuseLongFunction,
  signatureFrom,
  textOf,
  unsupported,
} from '../pieces.ts';
import { behavioursAfter, readBehaviours } from './behaviours.ts';
import type { SinonName } from './names.ts';

export function isMaker(name: string): boolean {
  return /^(stub|spy|mock|createStubInstance|fake(\.\w+)?|replace(Getter|Setter)?|define)$/.test(name);
}

export function readCreation(
  context: Context,
  call: ts.CallExpression,
  { name, sandbox }: SinonName,
): Creation {
  const [target, member] = call.arguments;
  const isObject =
    name === 'createStubInstance' || name === 'mock' || (name === 'stub' && !!target && !member);
  const links = isObject ? [] : behavioursAfter(call);
  const isPatch = !isObject && !!member && !name.startsWith('fake');
  const base: Creation = {
    source: 'sinon',
    engine: 'sinon',
    node: links.at(-1)?.node ?? call,
    shape: isObject ? 'object' : isPatch ? 'patch' : 'function',
    sandbox,
    options: {},
    setup: [],
  };
  const named = attempt(
    () =>
      isPatch
        ? {
            ...base,
            of: target,
            patched: patchedMember(
              context,
              member,
              links.some(link => /^(value|get)$/.test(link.name)),
            ),
          }
        : base,
    problem => ({ ...base, shape: 'function' as const, problem }),
  );
  if (named.problem) return named;
  return attempt(
    () => {
      if (name === 'createStubInstance' && target) return stubInstance(context, named, call);
      if (isObject || /^(replace|define)/.test(name) || call.arguments.length > 2)
        throw unsupported(call, `sinon.${name} in this form`);
      return isPatch ? patch(context, named, name, links) : standalone(context, named, name, call, links);
    },
    problem => ({ ...named, problem }),
  );
}

/** What is chained to a new stub. After `withArgs`, the chain gives a stub for those calls alone. */
function setupFrom(context: Context, links: readonly Link[]): Creation['setup'] {
  const narrowed = links.find(({ name }) => /^(withArgs|on\w*Call)$/.test(name));
  if (narrowed && !ts.isExpressionStatement(links.at(-1)!.node.parent))
    throw unsupported(narrowed.node, `Keeping what ${narrowed.name} gives`);
  const actions = readBehaviours(context, links).filter(({ kind }) => kind !== 'nothing');
  if (!actions.every(action => action.kind === 'arrange'))
    throw unsupported(links[0]!.node, 'A reset that is chained to a new stub');
  return actions.map(action => ({ action }));
}

function standalone(
  context: Context,
  base: Creation,
  name: string,
  call: ts.CallExpression,
  links: readonly Link[],
): Creation {
  const [parameters, result] = call.typeArguments ?? [];
  const [first] = call.arguments;
  const type = parameters && result ? signatureFrom(parameters, result) : undefined;
  if (name.startsWith('fake.'))
    return {
      ...base,
      type,
      setup: setupFrom(context, [{ name: name.slice('fake.'.length), call, node: call }]).map(
        withoutLineBreaks,
      ),
    };
  if (first && !isCallable(context.checker.getTypeAtLocation(first)))
    throw unsupported(call, 'A spy on a whole object');
  refuseLongFunction(first);
  const wrapped: Arrange[] = first
    ? [{ kind: 'arrange', answers: [{ ...answerFrom('calls', call), from: undefined }] }]
    : [];
  return { ...base, type, setup: [...wrapped.map(action => ({ action })), ...setupFrom(context, links)] };
}

function withoutLineBreaks({ action }: Creation['setup'][number]): Creation['setup'][number] {
  return { action: { ...action, answers: action.answers.map(answer => ({ ...answer, from: undefined })) } };
}

function patch(context: Context, base: Creation, name: string, links: readonly Link[]): Creation {
  const { checker } = context;
  const { of, patched } = base;
  if (patched!.isProperty) return { ...base, setup: [{ action: propertyAnswer(links) }] };
  const symbol = checker.getTypeAtLocation(unwrap(of!)).getProperty(patched!.name);
  const type = symbol ? checker.getTypeOfSymbol(symbol) : checker.getAnyType();
  if (!isUntyped(type) && !isCallable(type))
    throw unsupported(base.node, 'A stub of a property that gets its value elsewhere');
  return { ...base, isStub: name === 'stub', setup: setupFrom(context, links) };
}

/** `.value(v)` or `.get(fn)`. */
export function propertyAnswer([link, ...others]: readonly Link[]): Arrange {
  if (!link?.call?.arguments[0] || others.length > 0)
    throw unsupported(link!.node, 'A property with several behaviours');
  return { kind: 'arrange', answers: [answerFrom(link.name === 'value' ? 'returns' : 'calls', link.call)] };
}

function stubInstance(context: Context, base: Creation, call: ts.CallExpression): Creation {
  const { checker } = context;
  const [of, overrides] = call.arguments as unknown as [ts.Expression, ts.Expression?];
  const given = overrides && unwrap(overrides);
  if (given && !ts.isObjectLiteralExpression(given))
    throw unsupported(given, 'Overrides that are not written out');
  const returned = (given?.properties ?? []).map(property => {
    const value = ts.isPropertyAssignment(property) ? property.initializer : undefined;
    if (!value || isCallable(checker.getTypeAtLocation(value)))
      throw unsupported(property, 'An override that is a function');
    return {
      member: nameOf(property)!,
      action: { kind: 'arrange', answers: [{ name: 'returns', args: textOf(value) }] } satisfies Arrange,
    };
  });
  return {
    ...base,
    of,
    type: call.typeArguments?.[0] && textOf(call.typeArguments[0]),
    isStub: true,
    setup: returned,
  };
}
