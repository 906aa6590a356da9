// Usage: tsx benchmarks/src/migrate.ts [test files…]. Times the migration command, with Prettier and --write, on
// generated projects of growing size. The packages must be built.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { generatedProject } from './migrate-suites.ts';

const migrate = join(import.meta.dirname, '../../packages/migrate');
const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [400, 4000];
if (!sizes.every(size => Number.isInteger(size) && size > 0)) {
  throw new Error(
    `Each number of test files must be a whole number above 0: ${process.argv.slice(2).join(' ')}`,
  );
}

const PRINT_USAGE = "process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())))";

interface Measured {
  readonly converted: number;
  readonly mocks: number;
  readonly seconds: number;
  readonly processorSeconds: number;
  readonly peakMegabytes: number;
}

function createProject(folder: string, testFiles: number): void {
  for (const [path, text] of generatedProject(testFiles)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  symlinkSync(join(migrate, 'node_modules'), join(folder, 'node_modules'), 'junction');
}

function measure(folder: string): Measured {
  const args = [
    `--import=data:text/javascript,${PRINT_USAGE}`,
    join(migrate, 'dist/cli.mjs'),
    'test',
    '--write',
    '--json',
  ];
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`The command failed:\n${stderr}`);
  const { mocks } = JSON.parse(stdout) as { mocks: { converted: boolean }[] };
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stderr) as NodeJS.ResourceUsage;
  return {
    converted: mocks.filter(({ converted }) => converted).length,
    mocks: mocks.length,
    seconds,
    processorSeconds: (userCPUTime + systemCPUTime) / 1e6,
    peakMegabytes: Math.round(maxRSS / 1024),
  };
}

function printRow(...cells: readonly (string | number)[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}\n`);
const columns = [
  'Test files',
  'Mocks converted',
  'Time',
  'Processor time',
  'Its ratio to the first',
  'Peak memory',
];
printRow(...columns);
printRow(...columns.map(() => '---'));
let first: Measured | undefined;
for (const size of sizes) {
  const folder = mkdtempSync(join(tmpdir(), 'semantic-mocking-benchmark-'));
  try {
    createProject(folder, size);
    const measured = measure(folder);
    first ??= measured;
    printRow(
      size,
      `${measured.converted} of ${measured.mocks}`,
      `${measured.seconds.toFixed(1)} s`,
      `${measured.processorSeconds.toFixed(1)} s`,
      (measured.processorSeconds / first.processorSeconds).toFixed(1),
      `${measured.peakMegabytes} MB`,
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
