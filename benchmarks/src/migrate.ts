// Usage: tsx benchmarks/src/migrate.ts [test files…]. Times the migration command, with Prettier and --write, on
// generated projects of growing size. The packages must be built.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { generatedProject } from './migrate-suites.ts';

const migrate = join(import.meta.dirname, '../../packages/migrate');
const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [40, 400];
if (!sizes.every(size => Number.isInteger(size) && size > 0)) {
  throw new Error(
    `Each number of test files must be a whole number above 0: ${process.argv.slice(2).join(' ')}`,
  );
}

const PRINT_USAGE = "process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())))";

function createProject(folder: string, testFiles: number): void {
  for (const [path, text] of generatedProject(testFiles)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  symlinkSync(join(migrate, 'node_modules'), join(folder, 'node_modules'), 'junction');
}

function measure(folder: string): string[] {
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
  return [
    `${mocks.filter(({ converted }) => converted).length} of ${mocks.length}`,
    `${seconds.toFixed(1)} s`,
    `${((userCPUTime + systemCPUTime) / 1e6).toFixed(1)} s`,
    `${Math.round(maxRSS / 1024)} MB`,
  ];
}

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}\n`);
console.log(
  '| Test files | Mocks converted | Time | Processor time | Peak memory |\n| --- | --- | --- | --- | --- |',
);
for (const size of sizes) {
  const folder = mkdtempSync(join(tmpdir(), 'semantic-mocking-benchmark-'));
  try {
    createProject(folder, size);
    console.log(`| ${[size, ...measure(folder)].join(' | ')} |`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
