import { mock } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { equal } from '../../support/check.ts';
import { arrangeLocations, locationNames, type Portal } from '../../support/portal.ts';

export const s11DeepPlatform: Case[] = rule('S11', {
  'three items deep in a platform API are iterated and read by field name'() {
    const portal = mock<Portal>();
    arrangeLocations(portal, ['Oslo', 'Lima', 'Pune']);
    equal(locationNames(portal.instance), ['Oslo', 'Lima', 'Pune']);
  },
  'one key of a chained dictionary answers while another throws'() {
    const portal = mock<Portal>({ unarranged: 'deep' });
    portal.when(p => p.rootWeb.lists['Locations']!.title).returns('Our offices');
    portal.when(p => p.rootWeb.lists['Salaries']).throws(new Error('denied'));
    const titleOf = (name: string): string => {
      try {
        return portal.instance.rootWeb.lists[name]!.title;
      } catch (error) {
        return String(error);
      }
    };
    equal([titleOf('Locations'), titleOf('Salaries')], ['Our offices', 'Error: denied']);
  },
});
