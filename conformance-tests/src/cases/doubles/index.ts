import type { Case } from '../../support/case.ts';
import { d1Looking } from './d1-looking.ts';
import { d2AnyMember } from './d2-any-member.ts';
import { d3Memory } from './d3-memory.ts';
import { d4UnknownMembers } from './d4-unknown-members.ts';
import { d5Containers } from './d5-containers.ts';
import { d6MockOf } from './d6-mock-of.ts';
import { d7ShortForms } from './d7-short-forms.ts';
import { d8Nested } from './d8-nested.ts';
import { d9Classes } from './d9-classes.ts';
import { d10OneExpression } from './d10-one-expression.ts';
import { d11StubInstances } from './d11-stub-instances.ts';

export const doubles: Case[] = [
  ...d1Looking,
  ...d2AnyMember,
  ...d3Memory,
  ...d4UnknownMembers,
  ...d5Containers,
  ...d6MockOf,
  ...d7ShortForms,
  ...d8Nested,
  ...d9Classes,
  ...d10OneExpression,
  ...d11StubInstances,
];
