import type { Case } from '../../support/case.ts';
import { c1Calls } from './c1-calls.ts';
import { c2ArgumentsAndReceivers } from './c2-arguments-and-receivers.ts';
import { c3Results } from './c3-results.ts';
import { c4ReEntrancy } from './c4-re-entrancy.ts';
import { c5Clearing } from './c5-clearing.ts';
import { c6NativeStubs } from './c6-native-stubs.ts';

export const contract: Case[] = [
  ...c1Calls,
  ...c2ArgumentsAndReceivers,
  ...c3Results,
  ...c4ReEntrancy,
  ...c5Clearing,
  ...c6NativeStubs,
];
