import type { Case } from '../../support/case.ts';
import { i1NamedMembers } from './i1-named-members.ts';
import { i1Patches } from './i1-patches.ts';
import { i1UnusualTargets } from './i1-unusual-targets.ts';
import { i2Restoring } from './i2-restoring.ts';
import { i3RefusedTargets } from './i3-refused-targets.ts';
import { i4KindsOfTest } from './i4-kinds-of-test.ts';
import { i4OutsideCalls } from './i4-outside-calls.ts';
import { i4Scopes } from './i4-scopes.ts';
import { i5FutureInstances } from './i5-future-instances.ts';
import { i6Functions } from './i6-functions.ts';
import { i6CallableTargets } from './i6-callable-targets.ts';
import { i7CallsPastTheSpy } from './i7-calls-past-the-spy.ts';
import { i8Guard } from './i8-guard.ts';
import { i9Doubts } from './i9-doubts.ts';
import { i10OneMethod } from './i10-one-method.ts';

export const isolation: Case[] = [
  ...i1NamedMembers,
  ...i1Patches,
  ...i1UnusualTargets,
  ...i2Restoring,
  ...i3RefusedTargets,
  ...i4KindsOfTest,
  ...i4OutsideCalls,
  ...i4Scopes,
  ...i5FutureInstances,
  ...i6Functions,
  ...i6CallableTargets,
  ...i7CallsPastTheSpy,
  ...i8Guard,
  ...i9Doubts,
  ...i10OneMethod,
];
