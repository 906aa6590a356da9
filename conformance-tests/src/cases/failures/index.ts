import type { Case } from '../../support/case.ts';
import { f1Explanations } from './f1-explanations.ts';
import { f2Misuse } from './f2-misuse.ts';
import { f2MisusedVocabularies } from './f2-misused-vocabularies.ts';
import { f3HugeInput } from './f3-huge-input.ts';

export const failures: Case[] = [...f1Explanations, ...f2Misuse, ...f2MisusedVocabularies, ...f3HugeInput];
