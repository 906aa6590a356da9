import { anyCall, arg, mock } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { equal } from '../../support/check.ts';

export const s6RelatedArguments: Case[] = rule('S6', {
  'one answer needs two arguments to agree, and another looks at the second alone'() {
    interface Carrier {
      quote(from: string, to: string): number | undefined;
    }
    const cheapest = (carrier: Carrier, from: string, targets: string[]): string[] =>
      targets.map(to => `${to}: ${carrier.quote(from, to) ?? 'no route'}`);

    const carrier = mock<Carrier>();
    carrier.when(c => anyCall(c.quote, (from, to) => from.slice(0, 2) === to.slice(0, 2))).returns(5);
    carrier.when(c => c.quote(arg.any(), arg.matches(/^US/))).returns(40);
    equal(cheapest(carrier.instance, 'DE-1', ['DE-2', 'US-1', 'FR-1']), [
      'DE-2: 5',
      'US-1: 40',
      'FR-1: no route',
    ]);
  },
});
