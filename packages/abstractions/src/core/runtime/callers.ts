/** The stack above `callee`, as text. It costs microseconds, so it is asked only where nothing else tells who calls. */
export function callersOf(callee: Function, frames: number): string {
  const errors = Error as {
    stackTraceLimit?: number | undefined;
    captureStackTrace?(holder: object, callee: Function): void;
  };
  const { stackTraceLimit } = errors;
  errors.stackTraceLimit = frames;
  try {
    const holder = new Error('Only its stack is read.');
    errors.captureStackTrace?.(holder, callee);
    return String(holder.stack);
  } finally {
    errors.stackTraceLimit = stackTraceLimit;
  }
}
