import {
  arg,
  eventually,
  inOrder,
  mock,
  mockFunction,
  spyOn,
  spyOnFunction,
  times,
  VerificationError,
} from '@semantic-mocking/abstractions';
import { keptAtLoad, used, withFunctions } from '../../support/call-site.ts';
import { rule, type Case } from '../../support/case.ts';
import { rejection } from '../../support/caught.ts';
import { equal, fails, failsWith, isError, refuses } from '../../support/check.ts';
import { mockSite, mockStore } from '../../support/domain.ts';
import { pause } from '../../support/runtime.ts';

interface Reply {
  status(code: number): Reply;
  send(text: string): Reply;
}

export const v1Only: Case[] = rule('V1', {
  'times.only holds for one call, whatever other members did'() {
    const store = mockStore();
    fails(() => store.verify(s => s.find(1), times.only), 'it happened 0 times');
    store.instance.find(1);
    store.instance.close();
    store.verify(s => s.find(1), times.only);
    store.verify('close', times.only);
    store.verifyNoOtherCalls();
    fails(() => store.verify(s => s.find(2), times.only), 'argument 1: expected 2, got 1');
    store.instance.find(1);
    fails(() => store.verify(s => s.find(1), times.only), 'it happened 2 times');
  },
  "times.only fails for the member's other calls, shows them, and covers and captures nothing"() {
    const store = mockStore();
    const id = arg.captor<number>();
    store.instance.log(2);
    store.instance.log(1, 'a');
    store.instance.log();
    const error = failsWith(
      () => store.verify(s => s.log(id.capture(), 'a'), times.only, 'it is noisy'),
      "Expected Store.log(captor.capture(), 'a') to be the only call of log, but there were 2 others.",
      'Because: it is noisy',
      '',
      'Calls to log:',
      '  1. log(2)',
      "  2. log(1, 'a')",
      '       matches',
      '  3. log()',
    );
    equal(error.actual.split('\n'), ['Store.log(2)', "Store.log(1, 'a')", 'Store.log()']);
    equal(id.values, []);
    fails(() => store.verifyNoOtherCalls(), '3 were not verified');
  },
  'times.only counts from the last clear, and works on writes and mock functions'() {
    const store = mockStore();
    store.instance.title = 'a';
    store.instance.title = 'b';
    fails(
      () => store.verify(s => (s.title = 'b'), times.only),
      'the only write of title, but there was 1 other',
    );
    store.clearCalls();
    store.instance.title = 'b';
    store.verify(s => (s.title = 'b'), times.only);

    const send = mockFunction<(text: string) => void>({ name: 'send' });
    send.instance('a');
    send.verify(times.only);
    send.instance('b');
    fails(() => send.verify(f => f('a'), times.only), "send('b')");
  },
  'in a chain, times.only is about the member of the doubles that the links lead to'() {
    const site = mockSite({ unarranged: 'deep' });
    site.instance.lists.get('a').add('Tea');
    site.instance.lists.get('b').add('Rice');
    site.verify(s => s.lists.get('a').add('Tea'), times.only);
    fails(
      () => site.verify(s => s.lists.get(arg.any()).add('Tea'), times.only),
      "lists.get('b').add('Rice')",
    );
    site.instance.lists.get('a').add('Salt');
    fails(() => site.verify(s => s.lists.get('a').add('Tea'), times.only), "add('Salt')");
  },
  'on a mock that gives itself, times.only sees a call that came after another link, or none'() {
    for (const other of [(r: Reply) => r.send('again'), (r: Reply) => r.status(500).send('again')]) {
      const reply = mock<Reply>({ name: 'reply', unarranged: 'self' });
      other(reply.instance);
      reply.instance.status(404).send('gone');
      reply.verify(r => r.status(404).send('gone'), times.once);
      fails(() => reply.verify(r => r.status(404).send('gone'), times.only), "send('again')");
      fails(() => reply.verify(r => r.send('gone'), times.only), "send('again')");
      reply.clearCalls();
      reply.instance.status(404).send('gone');
      reply.verify(r => r.status(404).send('gone'), times.only);
    }
  },
  'inside inOrder, times.only takes its place, and counts the whole history'() {
    const store = mockStore();
    const found = (): void => store.verify(s => s.find(1), times.only);
    const closed = (): void => store.verify('close');
    store.instance.find(1);
    store.instance.close();
    inOrder(() => (found(), closed()));
    fails(() => inOrder(() => (closed(), found())), 'The order was');
    store.instance.find(2);
    fails(() => inOrder(() => (found(), closed())), 'to be the only call');
  },
  async 'eventually waits for the only call, and rejects if there is another'() {
    const store = mockStore();
    const found = (): void => store.verify(s => s.find(1), times.only);
    await Promise.all([eventually(found), pause().then(() => store.instance.find(1))]);
    store.instance.find(2);
    isError(await rejection(eventually(found, { timeout: 0 })), VerificationError, 'find(2)');
  },
  'times.only is refused where a patch may have missed other calls'() {
    const target = { send: (_text: string): void => {} };
    const spy = spyOn(target);
    target.send('a');
    target.send = () => {};
    target.send('b');
    spy.restore();
    refuses(() => spy.verify(t => t.send('a'), times.only), 'object.send');
  },
  'times.only is refused where a copy of a function goes past its spy'() {
    return withFunctions(true, () => {
      const notify = keptAtLoad(function notify(_text: string): void {}, 'alerts.ts');
      const spy = spyOnFunction(notify, { name: 'notify' });
      used(notify)('a');
      spy.verify(f => f('a'), times.once);
      refuses(() => spy.verify(f => f('a'), times.only), 'calls of that copy are not seen');
    });
  },
});
