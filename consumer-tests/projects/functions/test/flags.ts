import { spyOn } from '@semantic-mocking/adapter-sinon';
import { flagElsewhere } from '../src/flag-reader.js';
import * as flags from '../src/flags.js';

/** What another file and the flag's own read while it is arranged, and what the other reads afterwards. */
export function readsOfArrangedFlag(): boolean[] {
  const spy = spyOn(flags);
  try {
    spy.when(m => m.FLAG).returns(true);
    const during = [flagElsewhere(), flags.flagInOwnFile()];
    spy.restore();
    return [...during, flagElsewhere()];
  } finally {
    spy.restore();
  }
}
