/** Standard output or standard error. */
export interface Output {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

/** One line that says what the command is doing. */
export interface Progress {
  readonly show: (activity: string, done?: number, total?: number) => void;
  /** A line that stays, and that a log gets too. */
  readonly note: (text: string) => void;
  readonly clear: () => void;
}

type Environment = Readonly<Record<string, string | undefined>>;

const ERASE_LINE = '\r\u001B[K';
const COLOURS: Readonly<Record<string, number>> = { '+': 32, '-': 31, '@': 36 };

/** Shows only notes unless the output is a terminal. */
export function progressOn(output: Output, env: Environment): Progress {
  let shown = '';
  function replaceWith(text: string): void {
    if (!isTerminal(output, env) || text === shown) return;
    shown = text;
    // A line that wraps cannot be erased.
    output.write(ERASE_LINE + text.slice(0, (output.columns || 80) - 1));
  }
  return {
    show: (activity, done = 0, total = 0) =>
      replaceWith(total > 0 ? `${activity}: ${Math.floor((100 * done) / total)}%` : activity),
    note(text) {
      replaceWith('');
      output.write(`${text}\n`);
    },
    clear: () => replaceWith(''),
  };
}

/** Colours a diff if it goes to a terminal, and `NO_COLOR` is not set. */
export function colouredFor(output: Output, env: Environment, diff: string): string {
  if (!isTerminal(output, env) || env['NO_COLOR']) return diff;
  return diff.replace(/^[-+@].*/gm, line => `\u001B[${COLOURS[line[0]!]}m${line}\u001B[0m`);
}

function isTerminal(output: Output, env: Environment): boolean {
  return output.isTTY === true && env['TERM'] !== 'dumb';
}
