import { expect, it, vi } from 'vitest';
import { usesRunnersMocker } from '../support/runners-mocker.js';

usesRunnersMocker({ it, expect, mocker: vi });
