// Plain JavaScript, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const cwd = fileURLToPath(new URL('../..', import.meta.url));

/** Prints one line, and the command's own output only if it fails. */
function step(title, command) {
  const start = performance.now();
  process.stdout.write(`${title}… `);
  const { status, stdout } = spawnSync(`${command} 2>&1`, {
    cwd,
    shell: true,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status === 0) return console.log(`${((performance.now() - start) / 1000).toFixed(0)} s`);
  console.log(`failed:\n\n${stdout}`);
  process.exit(1);
}

step('Installing', 'npm run setup');
step('Building', 'npm run build');
const demo = spawnSync(process.execPath, ['--import', 'tsx', 'tooling/src/demo.ts'], {
  cwd,
  stdio: 'inherit',
});
process.exitCode = demo.status ?? 1;
