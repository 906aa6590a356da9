import type { Case } from '../../support/case.ts';
import { a1FirstUse } from './a1-first-use.ts';
import { a2Choice } from './a2-choice.ts';
import { a3NativeStubs } from './a3-native-stubs.ts';
import { a4ClearAndReset } from './a4-clear-and-reset.ts';
import { a5HiddenEngine } from './a5-hidden-engine.ts';

export const adapters: Case[] = [
  ...a1FirstUse,
  ...a2Choice,
  ...a3NativeStubs,
  ...a4ClearAndReset,
  ...a5HiddenEngine,
];
