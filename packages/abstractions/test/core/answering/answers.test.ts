import childProcess from 'node:child_process';
import timers from 'node:timers';
import { promisify } from 'node:util';
import { runInThisContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { fails, untyped } from '../../../../../conformance-tests/src/support/check.ts';
import {
  anyCall,
  arg,
  mock,
  mockFunction,
  spyOn,
  times,
  UnexpectedCallError,
} from '../../support/library.ts';

test('after a queued answer, the latest arrangement wins again', () => {
  const next = mockFunction<() => string>();
  next.when(f => f()).returns('earlier');
  next.when(f => f()).returns('later');
  next
    .when(f => f())
    .returns('queued')
    .queued();
  expect([next.instance(), next.instance()]).toEqual(['queued', 'later']);
});

test('a subscription that is arranged to reject adds no listener', async () => {
  const queue = mock<{ on(name: 'job', listener: () => void): Promise<void> }>();
  queue.when(q => anyCall(q.on)).rejects(new Error('Closed.'));
  await expect(queue.instance.on('job', () => {})).rejects.toThrow('Closed.');
  expect(queue.event('job').listenerCount).toBe(0);
});

describe('real members', () => {
  test('a write that the real property refuses is not kept', () => {
    const order = {
      get total() {
        return 1;
      },
    } as { total: number };
    using spy = spyOn(order);
    spy.when(o => (o.total = arg.any())).callsOriginal();
    expect(() => (order.total = 2)).toThrow('read-only');
    expect(order.total).toBe(1);
  });

  test('a spied class sees itself as new.target, and a subclass as that', () => {
    const targets: unknown[] = [];
    class Client {
      constructor() {
        targets.push(new.target);
      }
    }
    const exports = { Client };
    using _spy = spyOn(exports, 'Client');
    class Local extends exports.Client {}
    new exports.Client();
    new Local();
    expect(targets[0]).toBe(Client);
    expect(targets[1]).toBe(Local);
  });

  test('a getter whose value is no function is not called by a method that is held', () => {
    let onClose: (() => string) | undefined = () => 'closed';
    class Dialog {
      get onClose() {
        return onClose;
      }
    }
    const dialog = mock(Dialog);
    dialog.when(d => d.onClose?.()).callsOriginal();
    expect(dialog.instance.onClose?.()).toBe('closed');
    onClose = undefined;
    expect(dialog.instance.onClose?.()).toBeUndefined();
  });

  test('an async method whose read is ignored is undefined, and no promise', () => {
    class Store {
      async load() {}
    }
    const store = mock(Store);
    store.when(s => s.load).ignores();
    expect(store.instance.load).toBeUndefined();
  });

  test("a method that Babel compiled from async gives a promise, whatever the code's layout", () => {
    class Store {
      declare load: () => unknown;
    }
    Store.prototype.load = runInThisContext(
      '(function load() {return _load.apply(this, arguments);})',
    ) as () => unknown;
    expect(mock(Store).instance.load()).toBeInstanceOf(Promise);
  });
});

describe("unknownMembers: 'throw'", () => {
  test("refuses a name that a class's double does not know", () => {
    class Request {
      user?: string;
    }
    const { instance } = mock(Request, { unknownMembers: 'throw' });
    expect(() => instance.user).toThrow(UnexpectedCallError);
  });

  test('allows a name that is listed as a property', () => {
    const { instance } = mock<{ user?: string }>({ unknownMembers: 'throw', properties: ['user'] });
    expect(instance.user).toBeUndefined();
  });
});

describe("the hint at another mock's unknown members", () => {
  class Request {
    declare user: { role: string };
    declare session: { id: string; user: string };
  }

  function failureAfter(read: () => unknown): string {
    const response = mock<{ deny(): void }>();
    read();
    return fails(() => response.verify(r => r.deny())).message;
  }

  test('names a member that gave a function', () => {
    expect(failureAfter(() => mock(Request).instance.user)).toContain('never called: Request.user.');
  });

  test.each(['original', 'deep'] as const)(
    "leaves out a member that is as expected under '%s'",
    unarranged => {
      expect(failureAfter(() => mock(Request, { unarranged }).instance.user)).not.toContain('Request.user');
    },
  );

  test("does not take a link's member for the mock's own", () => {
    const request = mock(Request);
    request.when(r => r.session.id).returns('1');
    expect(failureAfter(() => request.instance.session.user)).not.toContain('Request.user');
  });
});

describe('promisify', () => {
  test('exec gives both outputs, and its child process at once', async () => {
    const [processes, child] = [{ exec: childProcess.exec }, { pid: 7 }];
    using spy = spyOn(processes, { unarranged: 'throw' });
    spy
      .when(p => anyCall(p.exec))
      .callsBack(null, 'out', 'err')
      .returns(untyped(child));

    const running = promisify(processes.exec)('true');
    expect(running.child).toBe(child);
    expect(await running).toEqual({ stdout: 'out', stderr: 'err' });
  });

  test('setImmediate gives its value, and the mock sees only a callback', async () => {
    const clock = { setImmediate: timers.setImmediate };
    using spy = spyOn(clock, { unarranged: 'throw' });
    spy.when(c => anyCall(c.setImmediate)).callsBack();

    const waiting = promisify(clock.setImmediate)('value');
    expect('child' in waiting).toBe(false);
    expect(await waiting).toBe('value');
    spy.verify(c => c.setImmediate(arg.instanceOf(Function) as () => void), times.once);
  });
});
