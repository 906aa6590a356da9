import { guardTests } from '@semantic-mocking/abstractions';
import { patchedAtSetUp, patch } from '../support/dice.js';

guardTests({ beforeEach, afterEach, expect: globalThis.expect });
patch(patchedAtSetUp);
