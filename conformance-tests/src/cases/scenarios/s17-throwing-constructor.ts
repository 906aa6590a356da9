import { nextInstance } from '@semantic-mocking/abstractions';
import { intercepted, withTransform } from '../../support/call-site.ts';
import { rule, type Case } from '../../support/case.ts';
import { equal } from '../../support/check.ts';
import { arrangeLocations, locationNames, Portal } from '../../support/portal.ts';

export const s17ThrowingConstructor: Case[] = rule('S17', {
  'two instances of a class whose constructor throws behave differently, one of them deep': () =>
    withTransform(true, () => {
      function allLocations(urls: string[]): string[] {
        return urls.flatMap(url => {
          try {
            return locationNames(new (intercepted(Portal))(url));
          } catch (error) {
            return [String(error)];
          }
        });
      }

      arrangeLocations(nextInstance(Portal), ['Oslo', 'Lima', 'Pune']);
      nextInstance(Portal)
        .when(p => p.rootWeb)
        .throws(new Error('Denied.'));
      equal(allLocations(['a', 'b', 'c']), [
        'Oslo',
        'Lima',
        'Pune',
        'Error: Denied.',
        'Error: No server at c.',
      ]);
    }),
});
