import { ts } from 'ts-morph';
import type { Context } from '../../conversion/context.ts';
import { attempt, type Arrange, type Creation, type Reading } from '../../conversion/model.ts';
import { type Link } from '../../conversion/syntax.ts';
import { answerFrom, emptyAssertion, patchedMember, refuseLongFunction, unsupported } from '../pieces.ts';
import { chainAfter, readChain } from './chains.ts';
import { type JestName } from './names.ts';
import { functionTypeFrom } from './types.ts';

/** A mock function or a spy, with the answers that are chained to it. */
export function readFunction(
  context: Context,
  reading: Reading,
  call: ts.CallExpression,
  { name, engine, isExtended }: JestName,
): Creation {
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
    const implementation = first ?? links[0]?.call?.arguments[0];
    if (name !== 'spyOn')
      return { ...base, type: functionTypeFrom(context, call.typeArguments, engine, implementation) };
    const accessType = third?.getText().slice(1, -1);
    if (!first || !second || (third && accessType !== 'get')) throw unsupported(call, 'A spy on a setter');
    return { ...base, of: first, patched: patchedMember(context, second, accessType === 'get') };
  };
  return attempt(
    () => {
      const creation = whole();
      return attempt(
        () => ({
          ...creation,
          setup: setupOf(context, reading, call, name, links).map(action => ({ action })),
        }),
        problem => ({ ...creation, problem }),
      );
    },
    problem => ({ ...base, problem }),
  );
}

function setupOf(
  context: Context,
  reading: Reading,
  call: ts.CallExpression,
  name: string,
  links: readonly Link[],
): Arrange[] {
  if (name.endsWith('Fn') && call.arguments.length > 0) throw unsupported(call, `${name} with options`);
  refuseLongFunction(name === 'fn' ? call.arguments[0] : undefined);
  const narrowing = links.findLastIndex(link => link.name === 'calledWith');
  if (narrowing >= 0) {
    const checksNothing = emptyAssertion(
      links[narrowing]!.node,
      'the chain gives the function behind calledWith, which answers any arguments',
    );
    reading.uses.push({ node: call, steps: [], checksNothing });
  }
  const actions = readChain(context, links.slice(narrowing + 1)).filter(
    ({ kind }) => kind !== 'nothing' && kind !== 'clear',
  );
  if (!actions.every(action => action.kind === 'arrange'))
    throw unsupported(call, 'A reset that is chained to a new mock');
  const implementation = { ...answerFrom('calls', call), from: undefined };
  return name === 'fn' && call.arguments.length > 0
    ? [{ kind: 'arrange', answers: [implementation] }, ...actions]
    : actions;
}
