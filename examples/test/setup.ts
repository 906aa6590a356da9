import { guardTests } from '@semantic-mocking/abstractions';
import { afterEach, beforeEach, expect } from 'vitest';

guardTests({ beforeEach, afterEach, expect });
