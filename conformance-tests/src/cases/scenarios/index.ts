import type { Case } from '../../support/case.ts';
import { s5FilledArguments } from './s5-filled-arguments.ts';
import { s6RelatedArguments } from './s6-related-arguments.ts';
import { s7NeverAsked } from './s7-never-asked.ts';
import { s8Callbacks } from './s8-callbacks.ts';
import { s9Properties } from './s9-properties.ts';
import { s10Events } from './s10-events.ts';
import { s11DeepPlatform } from './s11-deep-platform.ts';
import { s12StaticFactory } from './s12-static-factory.ts';
import { s13PrivateMethod } from './s13-private-method.ts';
import { s14AddedMethod } from './s14-added-method.ts';
import { s15AllInstances } from './s15-all-instances.ts';
import { s16TestWrappers } from './s16-test-wrappers.ts';
import { s17ThrowingConstructor } from './s17-throwing-constructor.ts';

export const scenarios: Case[] = [
  ...s5FilledArguments,
  ...s6RelatedArguments,
  ...s7NeverAsked,
  ...s8Callbacks,
  ...s9Properties,
  ...s10Events,
  ...s11DeepPlatform,
  ...s12StaticFactory,
  ...s13PrivateMethod,
  ...s14AddedMethod,
  ...s15AllInstances,
  ...s16TestWrappers,
  ...s17ThrowingConstructor,
];
