import type { Case } from '../../support/case.ts';
import { v1Counts } from './v1-counts.ts';
import { v1Only } from './v1-only.ts';
import { v2WholeMock } from './v2-whole-mock.ts';
import { v3InOrder } from './v3-in-order.ts';
import { v4Eventually } from './v4-eventually.ts';
import { v5Vocabularies } from './v5-vocabularies.ts';
import { v6AgainstReal } from './v6-against-real.ts';

export const verifying: Case[] = [
  ...v1Counts,
  ...v1Only,
  ...v2WholeMock,
  ...v3InOrder,
  ...v4Eventually,
  ...v5Vocabularies,
  ...v6AgainstReal,
];
