import { stubInstance, times } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { caught } from '../../support/caught.ts';
import { equal, fails, isError, refuses, same, untyped } from '../../support/check.ts';
import { guarded } from '../../support/guard.ts';

class Safe {
  readonly code: number;
  constructor() {
    throw new Error('This needs hardware.');
  }
  get hint(): string {
    return `It has ${this.code.toFixed().length} digits.`;
  }
  async open(code: number): Promise<boolean> {
    return code === this.code;
  }
}

export const d11StubInstances: Case[] = rule('D11', {
  'a stub instance gives undefined for calls, fields and other names'() {
    const { instance } = stubInstance(Safe);
    same(instance instanceof Safe, true);
    equal(
      [instance.open(1), instance.code, Reflect.get(instance, 'dispose')],
      [undefined, undefined, undefined],
    );
  },
  async 'it is arranged and verified as any mock is'() {
    const safe = stubInstance(Safe);
    safe.when(s => s.open(1)).resolves(true);
    safe.when(s => s.code).returns(7);
    equal([await safe.instance.open(1), safe.instance.code], [true, 7]);
    safe.verify('open', times.once);
    fails(() => safe.verify(s => s.open(2)));
  },
  'its getters run on the double until they are arranged, and not when it is listed or serialised'() {
    const safe = stubInstance(Safe);
    equal([Object.entries(safe.instance), JSON.stringify(safe.instance)], [[], '{}']);
    isError(
      caught(() => safe.instance.hint),
      TypeError,
    );
    safe.when(s => s.code).returns(1234);
    same(safe.instance.hint, 'It has 4 digits.');
    safe.when(s => s.hint).returns('None.');
    same(safe.instance.hint, 'None.');
  },
  'a getter that a chain is arranged through does not run'() {
    const safe = stubInstance(Safe);
    safe.when(s => s.hint.at(0)).returns('I');
    equal([safe.instance.hint.at(0), safe.instance.hint.trim], ['I', undefined]);
  },
  'its setters run on the double too, and a getter alone takes no write'() {
    class Label {
      stored = '';
      get text(): string {
        return this.stored.toUpperCase();
      }
      set text(value: string) {
        this.stored = value;
        this.redraw();
      }
      redraw(): void {}
    }
    const label = stubInstance(Label);
    label.instance.text = 'ada';
    equal([label.instance.text, label.instance.stored], ['ADA', 'ada']);
    fails(() => label.verify('redraw', times.never));
    isError(
      caught(() => Object.assign(stubInstance(Safe).instance, { hint: 'None.' })),
      TypeError,
    );
  },
  'the guard tells of a call that misses its arrangement'() {
    const opening = (code: number) => () => {
      const safe = stubInstance(Safe);
      safe.when(s => s.open(1)).resolves(true);
      void safe.instance.open(code);
    };
    guarded(opening(1));
    fails(() => guarded(opening(2)), 'Nothing answered Safe.open(2)');
  },
  'it refuses what is no class, and options'() {
    const stub: (...args: unknown[]) => unknown = untyped(stubInstance);
    refuses(() => stub({}), 'stubInstance needs a class');
    refuses(() => stub(Safe, { open: true }), 'use mock(Class, options)');
  },
});
