import { mock } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { caught, rejection } from '../../support/caught.ts';
import { check, equal, same } from '../../support/check.ts';
import { boom, explode, listening, type Settings, type Socket } from '../../support/event-sources.ts';
import { pause } from '../../support/runtime.ts';

export const e3WaitingForListeners: Case[] = rule('E3', {
  async 'emitAsync calls all listeners at once, and waits for each'() {
    const { socket, heard, note } = listening();
    socket.instance
      .on(
        'a',
        note('slow', () => pause(5).then(note('slow done'))),
      )
      .on('a', note('quick'));
    const emitted = socket.event('a').emitAsync();
    same(heard.join(), 'slow,quick');
    equal([await emitted, heard.at(-1), await socket.event('b').emitAsync()], [true, 'slow done', false]);
  },
  async "a listener's error reaches the test, after the others in the DOM and before them in Node"() {
    const { socket, heard, note } = listening();
    socket.instance.on('node', explode).on('node', note('node'));
    socket.instance.onmessage = explode;
    socket.instance.addEventListener('message', () => explode());
    socket.instance.addEventListener('message', note('dom'));
    socket.instance.on('late', () => pause().then(explode)).on('late', () => pause(5).then(note('waited')));
    for (const name of ['node', 'message'])
      same(
        caught(() => socket.event(name).emit()),
        boom,
      );
    for (const name of ['node', 'late']) same(await rejection(socket.event(name).emitAsync()), boom);
    equal(heard, ['dom', 'waited']);
  },
  'clearing calls unsubscribes nobody, and a reset everybody'() {
    const settings = mock<Settings & Socket>();
    const events = [settings.event(s => s.onChange), settings.event('a'), settings.event('message')];
    const handle = settings.instance.onChange(explode);
    settings.instance.on('a', explode).onmessage = explode;
    settings.clearCalls();
    equal(
      events.map(event => event.listenerCount),
      [1, 1, 1],
    );
    settings.reset();
    handle();
    equal(
      events.map(event => event.listenerCount),
      [0, 0, 0],
    );
    check(typeof settings.instance.onChange(explode) === 'function', 'the subscription is still declared');
  },
});
