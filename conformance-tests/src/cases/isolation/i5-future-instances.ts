import {
  allInstances,
  isolated,
  nextInstance,
  restoreAll,
  SemanticMock,
  spyOn,
  times,
} from '@semantic-mocking/abstractions';
import { intercepted, isSomethingPending, withTransform } from '../../support/call-site.ts';
import { rule, type Case } from '../../support/case.ts';
import { caught } from '../../support/caught.ts';
import { check, equal, fails, refuses, same, untyped } from '../../support/check.ts';
import { pause } from '../../support/runtime.ts';

class Mailer {
  readonly host: unknown;
  readonly sign = (): string => 'real';
  constructor(host?: unknown) {
    this.host = host;
  }
  send(): string {
    return 'real';
  }
}

const newMailer = (host?: unknown): Mailer => new (intercepted(Mailer))(host);

export const i5FutureInstances: Case[] = [
  ...rule('I5', {
    'calls queue, the constructor does not run, and other instances are untouched': () =>
      withTransform(true, () => {
        const earlier = newMailer('earlier');
        const [first, second] = [nextInstance(Mailer), nextInstance(Mailer, { props: { host: 'fake' } })];
        first.when(m => m.send()).returns('first');
        same(first.constructorArgs, undefined);
        class Special extends Mailer {}
        same(new (intercepted(Special))().send(), 'real');
        equal([newMailer('a'), newMailer('b')], [first.instance, second.instance]);
        equal([first.constructorArgs, second.constructorArgs], [['a'], ['b']]);
        equal(
          [first.instance.send(), second.instance.host, earlier.send(), newMailer('c').host],
          ['first', 'fake', 'real', 'c'],
        );
        check(first.instance instanceof Mailer && !isSomethingPending(), 'it is a Mailer, and nothing waits');
        first.verifyAll();
      }),
    'an instance is taken by the construction that comes first, not by the callee that does': () =>
      withTransform(true, () => {
        const next = nextInstance(Mailer);
        caught(() => new (intercepted(Mailer))(JSON.parse('broken')));
        const outer = new (intercepted(Mailer))(newMailer());
        check(
          outer instanceof Mailer && outer.host === next.instance,
          'the inner new took it, and the outer is real',
        );
      }),
    'one that nothing took fails verifyAll, and restore, restoreAll and isolated drop it': () =>
      withTransform(true, () => {
        const next = nextInstance(Mailer);
        fails(() => next.verifyAll(), 'nextInstance(Mailer) was never taken');
        fails(() => next.verify(m => m.send()), 'no calls to send.\nnextInstance(Mailer) was never taken');
        next.restore();
        nextInstance(Mailer);
        restoreAll();
        isolated(() => nextInstance(Mailer))();
        fails(
          isolated(() => nextInstance(Mailer), { verifyAll: true }),
          'never taken',
        );
        equal([newMailer().send(), isSomethingPending()], ['real', false]);
      }),
    'a patch on the global object leaves the look-up alone': () =>
      withTransform(true, () => {
        const next = nextInstance(Mailer);
        const globals = spyOn(globalThis);
        const mailer = newMailer();
        globals.restore();
        equal([mailer, globals.calls(), isSomethingPending()], [next.instance, [], false]);
        fails(() => globals.verify(g => g.parseInt('1')), 'Expected globalThis.parseInt');
      }),
    'it works under a vocabulary': () =>
      withTransform(true, () => {
        class MailerMock extends SemanticMock<Mailer> {}
        const mailer = new MailerMock(nextInstance(Mailer));
        newMailer('host').send();
        mailer.verify(m => m.send(), times.once);
        equal([mailer.constructorArgs, new MailerMock().constructorArgs], [['host'], undefined]);
      }),
    'allInstances can skip the constructor, and a queued instance goes first': () =>
      withTransform(true, () => {
        const all = allInstances(Mailer, { skipConstructor: true, props: { host: 'shared' } });
        const next = nextInstance(Mailer);
        all.when(m => m.sign()).returns('fake');
        const [queued, a, b] = [newMailer(), newMailer('a'), newMailer('b')];
        check(queued === next.instance && a !== b && a instanceof Mailer, 'each new gives its own');
        equal([a.host, a.sign(), a.send()], ['shared', 'fake', undefined]);
        all.restore();
        allInstances(Mailer);
        equal([newMailer('c').host, isSomethingPending()], ['c', false]);
      }),
    'without the transform it shows the set-up lines, and patches nothing': () =>
      withTransform(false, () => {
        refuses(
          () => nextInstance(Mailer),
          'nextInstance needs the source transform',
          '/intercept/vite',
          '/intercept/jest',
          '/intercept/register',
        );
        refuses(
          () => allInstances(Mailer, { skipConstructor: true }),
          'skipConstructor needs the source transform',
        );
        refuses(() => nextInstance(untyped({})), 'nextInstance needs a class');
        equal([newMailer().send(), isSomethingPending()], ['real', false]);
      }),
  }),
  ...rule(
    'I5',
    {
      'a test does not take the instance of one that runs beside it': () =>
        withTransform(true, async () => {
          const owner = isolated(async () => {
            const next = nextInstance(Mailer);
            await pause();
            same(newMailer(), next.instance);
          })();
          isolated(() => same(newMailer().send(), 'real'))();
          await owner;
        }),
    },
    "Node's modules",
  ),
];
