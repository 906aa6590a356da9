import { hash } from 'node:crypto';
import { witness } from '../src/support/caught.ts';

/** Runs a case, and gives the distinct messages of the library's errors that it met. */
export async function messagesOf(run: () => Promise<void>) {
  const seen: unknown[] = [];
  // No method call, since a case may have patched arrays.
  witness.see = error => (seen[seen.length] = error);
  await run().finally(() => (witness.see = undefined));
  const ours = seen.filter(
    error => error instanceof Error && 'code' in error && String(error.code).startsWith('ERR_MOCK'),
  );
  return [...new Set(ours.map(error => abridge(String(error))))].join('\n----\n');
}

/** The cases about limits make messages that nobody would read in a snapshot. */
function abridge(message: string) {
  return message.length < 1000 ? message : `${message.slice(0, 30)}… (SHA-1 ${hash('sha1', message)})`;
}
