import { withFunctions } from './call-site.ts';
import type { Case } from './case.ts';

type Body = Case['body'];

export function transformed(bodies: Record<string, Body>): Record<string, Body> {
  const entries = Object.entries(bodies);
  return Object.fromEntries(
    entries.map(([title, body]): [string, Body] => [
      title,
      context => withFunctions(true, () => body(context)),
    ]),
  );
}
