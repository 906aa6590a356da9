import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { join } from 'node:path';
import type { Row } from './harness.ts';
import { MEASURES } from './measures/all.ts';

const wanted = process.argv.slice(2);
const unknown = wanted.find(name => !(name in MEASURES));
if (unknown !== undefined) {
  console.error(`There is no measure "${unknown}". Choose from: ${Object.keys(MEASURES).join(', ')}.`);
  process.exit(2);
}

/** Each gets a fresh process, since some engines keep every mock and would slow the next measure. */
function runAlone(...args: string[]): Row[] {
  const flags = [...process.execArgv, '--expose-gc', '--max-old-space-size=4096'];
  const output = execFileSync(process.execPath, [...flags, join(import.meta.dirname, 'worker.ts'), ...args], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  return JSON.parse(output) as Row[];
}

function formatRow({ measure, value, baseline, unit, target, note }: Row, engine: string): string {
  const ratio = value / baseline;
  const amount = (figure: number): string => `${Number(figure.toPrecision(3))} ${unit}`;
  const verdict = target === undefined ? (note ?? '') : `${target}${ratio > target ? ', missed' : ''}`;
  return `| ${measure} | ${engine} | ${ratio.toFixed(2)} | ${amount(value)} / ${amount(baseline)} | ${verdict} |`;
}

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}\n`);
console.log('| Measure | Adapter | Ratio | Measured / baseline | Target |\n| --- | --- | --- | --- | --- |');
for (const [name, { engines }] of Object.entries(MEASURES)) {
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  const lines =
    engines.length === 0
      ? runAlone(name).map(row => ({ row, engine: 'any' }))
      : engines.flatMap(engine => runAlone(name, engine).map(row => ({ row, engine })));
  const byMeasure = [...new Set(lines.map(({ row }) => row.measure))].flatMap(measure =>
    lines.filter(({ row }) => row.measure === measure),
  );
  for (const { row, engine } of byMeasure) console.log(formatRow(row, engine));
}
