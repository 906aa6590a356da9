import type { Case } from '../../support/case.ts';
import { m1StructureAndMatchers } from './m1-structure-and-matchers.ts';
import { m2OmittedArguments } from './m2-omitted-arguments.ts';
import { m3BuiltIns } from './m3-built-ins.ts';
import { m4HiddenState } from './m4-hidden-state.ts';
import { m5ChangedArguments } from './m5-changed-arguments.ts';
import { m5RequestsAndResponses } from './m5-requests-and-responses.ts';
import { m6Captors } from './m6-captors.ts';
import { m7AddedEquality } from './m7-added-equality.ts';
import { m8EngineEquality } from './m8-engine-equality.ts';

export const matching: Case[] = [
  ...m1StructureAndMatchers,
  ...m2OmittedArguments,
  ...m3BuiltIns,
  ...m4HiddenState,
  ...m5ChangedArguments,
  ...m5RequestsAndResponses,
  ...m6Captors,
  ...m7AddedEquality,
  ...m8EngineEquality,
];
