import { spawnSync } from 'node:child_process';

/** Frames of Node and of this command, which say nothing about a failure. */
const MACHINERY = ['node:', 'evalmachine.', import.meta.url];
const MOST_FRAMES = 8;

/** The frames of an error's stack that lie in an adapter, an engine or a case, each as `at …`. */
export function framesOf(error: unknown): string[] {
  if (!(error instanceof Error) || typeof error.stack !== 'string') return [];
  // A message may itself quote a stack.
  const afterMessage = error.stack
    .slice(Math.max(0, error.stack.indexOf(error.message)))
    .replace(error.message, '');
  return (afterMessage.match(/(?<=^ +)at .*:\d+:\d+\)?$/gm) ?? [])
    .filter(frame => !MACHINERY.some(place => frame.includes(`(${place}`) || frame.includes(` ${place}`)))
    .slice(0, MOST_FRAMES);
}

/** Where loading a module went wrong, which may be in a module that it imports. */
export function placesOfLoadError(error: unknown, moduleUrl: string): string[] {
  const frames = framesOf(error);
  if (!(error instanceof SyntaxError)) return frames;
  const place =
    placeInExcerpt(error.stack ?? '') ?? (frames.length === 0 ? placeWhenUncaught(moduleUrl) : undefined);
  return place === undefined ? frames : [`at ${place}`, ...frames];
}

/** Node tells where an ES module does not parse only when the error ends a process. */
function placeWhenUncaught(moduleUrl: string): string | undefined {
  const args = ['--input-type=module', '--eval', `import ${JSON.stringify(moduleUrl)};`];
  return placeInExcerpt(
    spawnSync(process.execPath, args, { encoding: 'utf8', timeout: 10_000 }).stderr ?? '',
  );
}

/** Reads Node's excerpt: the file and line, the line's text, and carets under the fault. */
function placeInExcerpt(text: string): string | undefined {
  const [, line, indent, carets] =
    /^(.+:\d+)\r?\n.*\r?\n(?:([ \t]*)(\^*)\r?\n)?\s*SyntaxError/m.exec(text) ?? [];
  return carets ? `${line}:${indent!.length + 1}` : line;
}
