import type { Adapter } from '@semantic-mocking/abstractions';
import type { NativeDriver } from '../native-driver.ts';

/** What a case needs beyond an adapter. */
export type Need = 'a native driver' | "Node's modules" | 'a garbage collector' | 'Request and Response';

interface CaseContext {
  /** Already chosen with `useAdapter`. */
  readonly adapter: Adapter;
  /** Present for cases that need it. */
  readonly driver: NativeDriver;
}

type Body = (context: CaseContext) => void | Promise<void>;

export interface Case {
  /** The rule that it proves, such as `B1`. Its letters name the group. */
  readonly rule: string;
  readonly title: string;
  readonly need: Need | undefined;
  readonly body: Body;
}

export function rule(name: string, bodies: Record<string, Body>, need?: Need): Case[] {
  return Object.entries(bodies).map(([title, body]) => ({ rule: name, title, need, body }));
}
