import { createContext, runInContext, type Context } from 'node:vm';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { functionsRealm, outcomeOf, rewriteFunctions } from './realm.ts';

// The engine is the judge: each generated chain runs as written and rewritten. `send` counts its own runs.
const WORLD = `
  var log = [], runs = 0;
  var note = value => (log.push(typeof value), value);
  var kind = value => (value === sdk ? 'sdk' : typeof value === 'object' || typeof value === 'function' ? typeof value : value);
  var send = function (value) { 'use strict'; runs++; log.push(kind(this), kind(value)); return value ?? sdk; };
  var sdk = { send, none: undefined, five: 5, get self() { return note(sdk); }, nothing() { log.push(undefined?.a.b()); } };
  var none = null, key = 'send';
`;
const STARTS = [
  'sdk',
  'send',
  'none',
  'note(sdk)',
  '(none ?? sdk)',
  '[sdk][0]',
  '({ sdk }).sdk',
  '(0, sdk.send)',
];
const MEMBERS = [
  '.send',
  '.self',
  '.none',
  '.five',
  '.nothing',
  '[key]',
  '[note(key)]',
  "['send']",
  ' /* . */\n.self',
];
const ARGUMENTS = ['()', '(sdk)', '(send)', '(note(0))', '(...[sdk])', '(none?.a.b())'];
const CALLS = [...ARGUMENTS, '.send()', '.send()', '.nothing()', '.send.call(sdk)', '.send.bind(sdk)()'];

const step = fc
  .tuple(
    fc.constantFrom(...MEMBERS, ...CALLS),
    fc.constantFrom('', '', '', 'optional', 'optional', 'enclosed'),
  )
  .map(([link, how]) => (before: string) => {
    if (how === 'enclosed') return `(${before})${link}`;
    return how === 'optional' ? `${before}?.${link.replace(/^(?:\.|\s[^]*\n\.)/, '')}` : before + link;
  });
const chains = fc.sample(
  fc
    .tuple(fc.constantFrom(...STARTS), fc.array(step, { minLength: 1, maxLength: 5 }))
    .map(([start, steps]) => steps.reduce((before, add) => add(before), start)),
  { seed: 1, numRuns: Number(process.env['CHAINS'] ?? 1000) },
);

const programOf = (chain: string): string =>
  `log = []; runs = 0; try { log.push(kind(${chain})); } catch (error) { log.push(String(error)); } log`;

function worldIn(realm: Context, code: string): Context {
  runInContext(code, realm);
  return realm;
}

it('gives the results, the order and the errors of the code as written, and shows a spy every run', () => {
  const plain = worldIn(createContext(), WORLD);
  const idle = worldIn(functionsRealm(), rewriteFunctions(WORLD));
  const spied = worldIn(functionsRealm(), rewriteFunctions(WORLD));
  const { send, __semanticMockingFunctions: meetingPoint } = spied;
  let seen = 0;
  function standIn(this: unknown, ...args: unknown[]): unknown {
    seen++;
    return Reflect.apply(send, this, args);
  }
  meetingPoint.noteStandIn(standIn, send);
  meetingPoint.spies = {
    concern: (fn: unknown) => fn === send,
    standInFor: () => standIn,
    watch: () => false,
  };

  const wrong = chains.flatMap(chain => {
    const expected = outcomeOf(programOf(chain), plain);
    const rewritten = rewriteFunctions(programOf(chain));
    seen = 0;
    const found = [outcomeOf(rewritten, idle), outcomeOf(rewritten, spied)];
    const isRight = found.every(outcome => outcome === expected) && seen === plain['runs'];
    return isRight ? [] : [{ chain, expected, found, seen }];
  });
  expect(wrong.slice(0, 12)).toEqual([]);
});

it('gives the same results in a realm that has no look-ups', () => {
  const plain = worldIn(createContext(), WORLD);
  const elsewhere = worldIn(createContext(), rewriteFunctions(WORLD));
  const succeeding = chains.filter(chain => !outcomeOf(programOf(chain), plain)!.includes('Error'));
  expect(succeeding.length).toBeGreaterThan(chains.length / 5);
  for (const program of succeeding.map(chain => `kind(${chain})`))
    expect(outcomeOf(rewriteFunctions(program), elsewhere), program).toBe(outcomeOf(program, plain));
});
