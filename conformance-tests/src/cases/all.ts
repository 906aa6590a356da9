import type { Case } from '../support/case.ts';
import { adapters } from './adapters/index.ts';
import { answers } from './answers/index.ts';
import { contract } from './contract/index.ts';
import { doubles } from './doubles/index.ts';
import { events } from './events/index.ts';
import { failures } from './failures/index.ts';
import { isolation } from './isolation/index.ts';
import { matching } from './matching/index.ts';
import { scenarios } from './scenarios/index.ts';
import { verifying } from './verifying/index.ts';

/** By the letter that starts a rule's name, in the order of the report. */
export const GROUPS: Readonly<Record<string, string>> = {
  C: 'Adapter contract',
  A: 'Adapters',
  B: 'Answers',
  M: 'Matching',
  V: 'Verifying',
  D: 'Doubles',
  E: 'Events',
  F: 'Failures',
  I: 'Isolation',
  S: 'Scenarios',
};

export const allCases: readonly Case[] = [
  ...contract,
  ...adapters,
  ...answers,
  ...matching,
  ...verifying,
  ...doubles,
  ...events,
  ...failures,
  ...isolation,
  ...scenarios,
];
