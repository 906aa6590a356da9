import { describe, expect, test } from 'vitest';
import type * as Suite from '../src/index.ts';
import { engines } from './engines.ts';
import { importAt } from './released-sources.ts';

interface Release {
  commit: string;
  /** Its cases that expected a wrong result, with a part of the failure that the right one gives them. */
  corrected: Record<string, string>;
}

/** It expected the name of a method to be refused as a selector. */
const NAME_AS_SELECTOR = { 'F2: a selector that selects nothing': 'Expected a throw' };

/** Programs that were written against these commits must keep working. Their conformance cases stand for them. */
const RELEASES: Release[] = [
  {
    commit: 'b2d1b5f',
    corrected: {
      // It passed a verification on data that was changed after the call.
      'F3: a thousand values are snapshotted, and the rest kept by reference': 'has changed since the call',
      // It expected spyOn to refuse the name of a member, which it takes.
      'I3: what is no real object or class is refused': 'Expected a throw',
      ...NAME_AS_SELECTOR,
      // A chain silenced the other methods of a real object.
      'I1: props, chains and members that the object lacks are patched too': 'but got [5,"fake","real",',
      // A mock function had no `prototype`, and so could not be extended.
      'D1: what frameworks probe for is absent': 'Expected [null,false], but got [{},false]',
    },
  },
  {
    commit: '7f5d717',
    corrected: {
      ...NAME_AS_SELECTOR,
      "V1: a selector of some calls is refused there, and a runner's context is no selector":
        'Expected a throw',
      // A mock function had no `prototype`, and so could not be extended.
      'D1: what frameworks probe for is absent': 'Expected [null,false], but got [{},false]',
    },
  },
];

for (const { commit, corrected } of RELEASES) {
  const { runConformance } = await importAt<typeof Suite>(commit, 'conformance-tests/src');

  describe.each(engines)(`the cases of ${commit} on $adapter.name`, ({ adapter, native }) => {
    const names: string[] = [];
    runConformance({
      adapter,
      native,
      test(name, run) {
        names.push(name);
        test(name, name in corrected ? () => expect(run()).rejects.toThrow(corrected[name]) : run);
      },
    });

    test('there are some, and each corrected case is among them', () => {
      expect(names).not.toEqual([]);
      expect(names).toEqual(expect.arrayContaining(Object.keys(corrected)));
    });
  });
}
