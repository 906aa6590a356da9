import { expect, it, jest } from '@jest/globals';
import { usesRunnersMocker } from '../support/runners-mocker.js';

usesRunnersMocker({ it, expect, mocker: jest });
