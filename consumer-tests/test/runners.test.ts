import { afterAll, beforeAll, describe } from 'vitest';
import type { Project } from '../src/project.ts';
import { createRunnersProject } from '../src/runners-project.ts';
import { runTests } from '../src/runners.ts';
import { ENGINES, pinned, RUNNERS } from '../src/versions.ts';
import { testBehaviour } from './runners/behaviour.ts';
import { testChoice } from './runners/choice.ts';
import { testCompilers } from './runners/compilers.ts';
import { testConformance } from './runners/conformance.ts';
import { testFailures } from './runners/failures.ts';
import { testGuard } from './runners/guard.ts';
import type { Installed } from './runners/installed.ts';
import { testScopes } from './runners/scopes.ts';
import { testWorkers } from './runners/workers.ts';

// One file, so that every part shares one install.
let project: Project;

beforeAll(async () => {
  const babel = pinned('@babel/core', '@babel/preset-env', '@babel/preset-typescript');
  const compilers = [...babel, ...pinned('@swc/core', '@swc/jest', 'ts-jest', 'typescript', '@types/node')];
  project = await createRunnersProject([...ENGINES, ...RUNNERS, ...compilers]);
});

afterAll(() => project?.remove());

const installed: Installed = { project: () => project, run: run => runTests(project, run) };

describe.concurrent('the conformance suite', () => testConformance(installed));
describe.concurrent('choosing an engine', () => testChoice(installed));
describe.concurrent("with the runner's own features", () => testBehaviour(installed));
describe.concurrent('what a user reads of a failure', () => testFailures(installed));
describe.concurrent('test scopes', () => testScopes(installed));
describe.concurrent('the guard', () => testGuard(installed));
describe.concurrent('workers and shards', () => testWorkers(installed));
describe.concurrent('classes compiled for old targets', () => testCompilers(installed));
