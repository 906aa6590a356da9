import type { Case } from '../../support/case.ts';
import { e1NamedEvents } from './e1-named-events.ts';
import { e2Subscriptions } from './e2-subscriptions.ts';
import { e3WaitingForListeners } from './e3-waiting-for-listeners.ts';

export const events: Case[] = [...e1NamedEvents, ...e2Subscriptions, ...e3WaitingForListeners];
