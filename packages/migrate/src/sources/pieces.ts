import { ts } from 'ts-morph';
import type { Context } from '../conversion/context.ts';
import { isCallable, isPublic } from '../conversion/flow/types.ts';
import {
  Unconvertible,
  type Answer,
  type Code,
  type Count,
  type Creation,
  type Inspect,
  type Problem,
} from '../conversion/model.ts';
import { unwrap } from '../conversion/syntax.ts';

// Pieces of new code that several sources need.

export const textOf =
  (node: ts.Node): Code =>
  out =>
    out.text(node);

export const fixed =
  (text: string): Code =>
  () =>
    text;

export const quoted =
  (text: string): Code =>
  out =>
    out.quote(text);

/** A call of one of `arg`'s matchers. */
export function matcher(name: string, ...args: Code[]): Code {
  return out => `${out.name('arg')}.${name}(${args.map(each => each(out)).join(', ')})`;
}

/** `arg.is` with a predicate on `value`. */
export function predicate(body: Code): Code {
  return matcher('is', out => out.arrow('value', body(out)));
}

/** The node's text with other code for some nodes inside it. */
export function textWith(node: ts.Node, parts: readonly (readonly [ts.Node, Code])[]): Code {
  return out => {
    let done = node.getStart();
    const pieces = parts.map(([part, code]) => {
      const before = out.slice(done, part.getStart());
      done = part.end;
      return before + code(out);
    });
    return pieces.join('') + out.slice(done, node.end);
  };
}

/** An answer that takes the old call's arguments as they are written. */
export function answerFrom(name: string, call: ts.CallExpression): Answer {
  const isEmpty = call.arguments.length === 0 && (name === 'returns' || name === 'resolves');
  const args: Code = out => out.slice(call.arguments.pos, call.end - 1);
  return { name, from: call, args: isEmpty ? undefined : args, value: call.arguments[0] };
}

/** A bare count that turned out `undefined` would mean at least once. */
export function countFrom(node: ts.Expression): Count {
  return ts.isNumericLiteral(node)
    ? Number(node.text)
    : out => `${out.name('times')}.exactly(${out.text(node)})`;
}

/** The operand as it can stand next to an operator. */
export function operand(node: ts.Expression): Code {
  return ts.isLeftHandSideExpression(node) || ts.isPrefixUnaryExpression(node)
    ? textOf(node)
    : out => `(${out.text(node)})`;
}

/** The public members of a class's instances that are data, and that some code uses. */
export function dataFieldsOf({ checker, project }: Context, type: ts.Type): string[] {
  return type
    .getProperties()
    .filter(
      symbol =>
        symbol.flags & ts.SymbolFlags.Property && isPublic(symbol) && project.accessesMember(symbol.name),
    )
    .filter(symbol => !isCallable(checker.getTypeOfSymbol(symbol)))
    .map(({ name }) => name);
}

/** Selects the calls and does nothing with them, as the old line did. */
export const NO_CHECK: Inspect['write'] = calls => calls;

export function emptyAssertion(node: ts.Node, what: string): Problem {
  return {
    node,
    reason: `This checks nothing: ${what}.`,
    remedy: 'Write the verification that was meant, or delete the line.',
  };
}

export function unsupported(node: ts.Node, name: string): Unconvertible {
  return new Unconvertible(
    node,
    `${name} has no counterpart with the same meaning.`,
    'Rewrite this line by hand, and run the command again.',
  );
}

export function fakeTimers(node: ts.Node): Problem {
  return { node, reason: 'Fake timers are not mocks.', remedy: 'Keep them. They work beside the new mocks.' };
}

/** The member that a spy is put on. */
export function patchedMember(
  { checker }: Context,
  node: ts.Expression,
  isProperty: boolean,
): NonNullable<Creation['patched']> {
  const type = checker.getTypeAtLocation(unwrap(node));
  if (!type.isStringLiteral()) throw unsupported(node, 'A member whose name is computed');
  return { name: type.value, node, isProperty };
}

/**
 * A function type from a tuple of parameters and a result, unless one of them says nothing. The parameters are named
 * as those of `implementation` are, where the tuple does not name them.
 */
export function signatureFrom(
  parameters: ts.TypeNode,
  result: ts.TypeNode,
  implementation?: ts.Node,
): Code | undefined {
  if (/^any(\[\])?$/.test(parameters.getText()) && result.getText() === 'any') return undefined;
  const declared = implementation && ts.isArrowFunction(implementation) ? implementation.parameters : [];
  const parameterAt = (type: ts.TypeNode, index: number): Code | undefined => {
    if (ts.isNamedTupleMember(type)) return textOf(type);
    const name = declared[index]?.dotDotDotToken ? undefined : declared[index]?.name;
    const isPlain = name && ts.isIdentifier(name) && !ts.isOptionalTypeNode(type) && !ts.isRestTypeNode(type);
    return isPlain ? out => `${name.text}: ${out.text(type)}` : undefined;
  };
  const named = ts.isTupleTypeNode(parameters) ? parameters.elements.map(parameterAt) : [undefined];
  const list: Code = out =>
    named.every(Boolean) ? named.map(code => code!(out)).join(', ') : `...args: ${out.text(parameters)}`;
  return out => `(${list(out)}) => ${out.text(result)}`;
}

export function literalWithout(literal: ts.ObjectLiteralExpression, dropped: ReadonlySet<ts.Node>): Code {
  const { properties } = literal;
  if (dropped.size === 0) return out => out.slice(literal.getStart(), literal.end);
  const tail = properties.hasTrailingComma ? properties.end - 1 : properties.end;
  const kept = properties.filter(each => !dropped.has(each));
  return out =>
    `{${kept.map(({ pos, end }) => out.slice(pos, end)).join(',')}${out.slice(tail, literal.end)}`;
}

/** An old mock function has the `length` of the one that it wraps. Express tells an error handler by that. */
export function refuseLongFunction(fn: ts.Expression | undefined): void {
  if (fn && ts.isFunctionLike(fn) && fn.parameters.length === 4)
    throw new Unconvertible(
      fn,
      "Express knows an error handler by its length of 4, and a new mock function's length is 0.",
      'If it is no error handler, convert it by hand.',
    );
}
