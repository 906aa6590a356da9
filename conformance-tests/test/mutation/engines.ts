import { adapter as jestAdapter } from '@semantic-mocking/adapter-jest';
import { adapter as nodeAdapter } from '@semantic-mocking/adapter-node';
import { jestLikeDriver, nodeDriver } from '../../src/cli/drivers.ts';
import type { Engine } from '../engines.ts';

/** Takes the place of the tests' own list: the mutants are in the core, so the quickest engine will do. */
export const engines: Engine[] = [{ adapter: jestAdapter, native: jestLikeDriver }];

/** It lists a call only as it ends, which matters to the core while a call runs. */
export const lateRecorder: Engine = { adapter: nodeAdapter, native: nodeDriver };
