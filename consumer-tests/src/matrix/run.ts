import { availableParallelism } from 'node:os';
import type { Project } from '../project.ts';
import type { Cell, Environment } from './environment.ts';

export interface CellResult {
  readonly status: 'pass' | 'FAIL' | 'cannot run';
  /** Why it, or a part of it, cannot run. */
  readonly reasons: readonly string[];
}

export interface EnvironmentResult {
  readonly name: string;
  readonly versions: readonly string[];
  readonly rows: readonly { readonly title: string; readonly cells: Readonly<Record<string, CellResult>> }[];
}

const FAILED: CellResult = { status: 'FAIL', reasons: [] };

/** Installs an environment and runs its checks. Failures are printed as they happen, and stop nothing. */
export async function runEnvironment(environment: Environment): Promise<EnvironmentResult> {
  const { name, shown } = environment;
  const project = await environment.install().catch((error: unknown) => printFailure(name, error));
  try {
    const rows = environment.rows.map(({ title }) => ({ title, cells: {} as Record<string, CellResult> }));
    const jobs = environment.rows.flatMap(({ title, cells }, index) =>
      Object.entries(cells).map(([column, cell]) => async () => {
        rows[index]!.cells[column] = project
          ? await runCell(`${name}, ${title}, ${column}`, cell, project)
          : FAILED;
      }),
    );
    await runOnEachCore(jobs);
    const versions = project ? await Promise.all(shown.map(each => installedVersion(project, each))) : [];
    return { name, versions, rows };
  } finally {
    await project?.remove();
  }
}

async function runCell(label: string, cell: Cell, project: Project): Promise<CellResult> {
  if (typeof cell !== 'function') return { status: 'cannot run', reasons: [cell.cannotRun] };
  try {
    return { status: 'pass', reasons: await cell(project) };
  } catch (error) {
    printFailure(label, error);
    return FAILED;
  }
}

async function runOnEachCore(jobs: readonly (() => Promise<void>)[]): Promise<void> {
  const queue = jobs.values();
  const work = async (): Promise<void> => {
    for (const job of queue) await job();
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
}

async function installedVersion(project: Project, name: string): Promise<string> {
  const { version } = JSON.parse(await project.read(`node_modules/${name}/package.json`)) as {
    version: string;
  };
  return `${name} ${version}`;
}

function printFailure(label: string, error: unknown): undefined {
  console.error(`\nFAIL ${label}\n${error instanceof Error ? error.message : String(error)}\n`);
}
