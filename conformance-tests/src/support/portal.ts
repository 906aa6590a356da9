import { mock, type Mock } from '@semantic-mocking/abstractions';

interface Item {
  field(name: string): string;
}

/** A platform whose data lies several links deep, and whose entry point needs a server. */
export class Portal {
  declare readonly rootWeb: { lists: Record<string, { title: string; items: Iterable<Item> }> };

  constructor(url: string) {
    throw new Error(`No server at ${url}.`);
  }
}

export function locationNames(portal: Portal): string[] {
  return Array.from(portal.rootWeb.lists['Locations']!.items, item => item.field('Name'));
}

export function arrangeLocations(portal: Mock<Portal>, names: string[]): void {
  const items = names.map(name => {
    const item = mock<Item>();
    item.when(i => i.field('Name')).returns(name);
    return item.instance;
  });
  portal.when(p => p.rootWeb.lists['Locations']!.items).returns(items);
}

export function offline(): never {
  throw new Error('This needs the network.');
}
