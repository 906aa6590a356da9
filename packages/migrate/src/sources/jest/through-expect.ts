import { ts } from 'ts-morph';
import type { Context } from '../../conversion/context.ts';
import { isInSetUpFile, placeOf } from '../../conversion/flow/lifecycle.ts';
import type { Code, Inspect, Printer } from '../../conversion/model.ts';
import type { Link } from '../../conversion/syntax.ts';
import { leavesOf } from '../expected-values.ts';
import { operand } from '../pieces.ts';

const projectWide = new WeakMap<Context, boolean>();

/** Whether the assertion needs something that only the runner's own `expect` has. */
export function needsExpect(context: Context, expectation: ts.CallExpression, { call }: Link): boolean {
  if (!projectWide.has(context)) {
    const changesExpect = (file: ts.SourceFile): boolean =>
      file.text.includes('addEqualityTesters') ||
      (file.text.includes('expect.hasAssertions') && isInSetUpFile(file));
    projectWide.set(context, context.runner.requiresAssertions || context.project.files.some(changesExpect));
  }
  // The runner stops at the first call that matches, so that is the one a captor keeps.
  const hasCaptor = call!.arguments.some(node => leavesOf(node).some(leaf => isCaptor(context, leaf)));
  return (
    projectWide.get(context)! ||
    expectation.expression.getText().endsWith('.soft') ||
    hasCaptor ||
    isCounted(expectation)
  );
}

function isCounted(node: ts.Node): boolean {
  const { text } = node.getSourceFile();
  if (!text.includes('ssertions')) return false;
  const { phase, body } = placeOf(node);
  const counts = /\bexpect\.(assertions|hasAssertions)\b/;
  const inHook = /\bbeforeEach\((?:(?!\b(it|test)\().)*?\bexpect\.(assertions|hasAssertions)\b/s;
  return counts.test(phase === 'test' ? body.getText() : text) || inHook.test(text);
}

/** The same assertion, made by `expect` on the recorded calls. */
export function throughExpect(
  expectation: ts.CallExpression,
  name: string,
  args: readonly ts.Expression[],
  isNegated: boolean,
): Inspect | undefined {
  const [first, ...rest] = args;
  const listOf =
    (nodes: readonly ts.Expression[]): Code =>
    out =>
      `[${nodes.map(node => out.text(node)).join(', ')}]`;
  const asserting = (after: Code, check: string, expected: Code, negated = isNegated): Inspect => ({
    kind: 'inspect',
    write(calls, out) {
      const given = [calls + after(out), ...expectation.arguments.slice(1).map(node => out.text(node))];
      return `${out.text(expectation.expression)}(${given.join(', ')})${negated ? '.not' : ''}.${check}(${expected(out)})`;
    },
  });
  const each =
    (field: string) =>
    (out: Printer): string =>
      `.map(${out.arrow('call', `call.${field}`)})`;
  const none = (): string => '';
  if (name === 'toHaveBeenCalled' && !first) return asserting(none, 'toHaveLength', () => '0', !isNegated);
  if (name === 'toHaveBeenCalledOnce') return asserting(none, 'toHaveLength', () => '1');
  if (name === 'toHaveBeenCalledTimes' && first)
    return asserting(none, 'toHaveLength', out => out.text(first));
  if (name === 'toHaveBeenCalledWith') return asserting(each('args'), 'toContainEqual', listOf(args));
  if (name === 'toHaveBeenCalledExactlyOnceWith')
    return asserting(each('args'), 'toEqual', out => `[${listOf(args)(out)}]`);
  if (name === 'toHaveBeenLastCalledWith')
    return asserting(() => '.slice(-1)[0]?.args', 'toEqual', listOf(args));
  if (name === 'toHaveBeenNthCalledWith' && first) {
    const index: Code = out =>
      ts.isNumericLiteral(first) ? String(Number(first.text) - 1) : `${operand(first)(out)} - 1`;
    return asserting(out => `[${index(out)}]?.args`, 'toEqual', listOf(rest));
  }
  if (name !== 'toHaveReturnedWith' || !first) return undefined;
  return asserting(
    each('outcome'),
    'toContainEqual',
    out => `{ type: ${out.quote('returned')}, value: ${out.text(first)} }`,
  );
}

export function isCaptor({ checker }: Context, node: ts.Expression): boolean {
  return checker.getTypeAtLocation(node).symbol?.name === 'CaptorMatcher';
}
