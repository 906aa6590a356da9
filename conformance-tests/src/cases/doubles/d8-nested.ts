import {
  arg,
  mock,
  mockContainer,
  mockOf,
  spyOn,
  times,
  UnexpectedCallError,
  type Mock,
  type MockOptions,
} from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { caught } from '../../support/caught.ts';
import { check, equal, fails, isError, refuses, same, untyped } from '../../support/check.ts';

interface Table {
  find(id: number): unknown;
  remove(id: number): unknown;
}

interface Client {
  user: Table;
  admin: { audit: { log: Table } };
  region: string | undefined;
  connect(): unknown;
  errors: { Timeout: new (after: number) => { retry(): unknown; log: Table }; Gone: new () => object };
}

class Service {
  declare readonly client: Client;
  get size(): number {
    return 1;
  }
  load(id: number): unknown {
    return this.client.user.find(id);
  }
}

function mockClient(options?: MockOptions<Client>): Mock<Client> {
  return mock<Client>({ name: 'db', nested: true, ...options });
}

export const d8Nested: Case[] = rule('D8', {
  'a nested name can be read into at any depth, and its calls give undefined and are recorded'() {
    const db = mockClient();
    equal(
      [db.instance.user.find(1), db.instance.admin.audit.log.find(2), db.instance.connect()],
      [undefined, undefined, undefined],
    );
    db.verify(d => d.user.find(1), times.only);
    db.verify('user.remove', times.never);
    fails(() => db.verify('admin.audit.log.find', times.never), 'admin.audit.log.find(2)');
    fails(() => db.verify('user.remove'), 'user.find(1)');
    fails(() => db.verifyNoOtherCalls(), '2 were not verified');
  },
  'an arrangement reaches what the tested code already holds, and leaves the other names nested'() {
    const db = mockClient();
    const { user } = db.instance;
    const { find } = user;
    db.when('user.find').returns('Ada');
    db.when('admin.audit.log.find').returns('entry');
    same(db.instance.user, user);
    equal([find(1), user.remove(1), db.instance.admin.audit.log.remove(1)], ['Ada', undefined, undefined]);
    db.verify('user.remove', times.once);
    db.reset();
    same(db.instance.user, user);
    db.verify('user.find', times.never);
    same(find(1), undefined);
    db.verify('user.find', times.once);
  },
  "props, properties and a class's getters are not nested"() {
    same(mockClient({ props: { region: 'eu' } }).instance.region, 'eu');
    same(mockClient({ props: { region: undefined } }).instance.region, undefined);
    same(mockClient({ properties: ['region'] }).instance.region, undefined);
    same(mock(Service, { nested: true }).instance.size, undefined);
  },
  'nested calls follow unarranged'() {
    const strict = mockClient({ unarranged: 'throw', unknownMembers: 'function' });
    isError(
      caught(() => strict.instance.user.find(1)),
      UnexpectedCallError,
      'db.user.find(1)',
    );
    fails(() => strict.verifyAll(), 'db.user.find(1)');

    const self = mockClient({ unarranged: 'self' }).instance;
    same(self.user.find(1), self.user);
    const deep = mockClient({ unarranged: 'deep' }).instance;
    check(deep.user.find(1) !== undefined && deep.user.find(1) === deep.user.find(1), 'it gives a child');
    const echo = mockClient({ unarranged: ({ member, args }) => [member, args] }).instance;
    equal(echo.user.find(1), ['find', [1]]);

    const service = mock(Service, { nested: true, unarranged: 'original' });
    same(service.instance.load(1), undefined);
    service.verify(s => s.client.user.find(1), times.only);
  },
  'new on a nested name gives a double, which is an instance of that name alone'() {
    for (const unarranged of ['ignore', 'self', 'deep', () => undefined] as const) {
      const db = mockClient({ unarranged });
      const { Timeout, Gone } = db.instance.errors;
      const error = new Timeout(5);
      error.retry();
      error.log.find(1);
      db.verify(d => new d.errors.Timeout(5).retry(), times.once);
      db.verify(d => new d.errors.Timeout(arg.any()).log.find(1), times.once);
      db.verify(d => new d.errors.Timeout(6).retry(), times.never);
      fails(() => db.verify('errors.Timeout', times.never));
      equal(
        [error instanceof Timeout, error instanceof Gone, new Error() instanceof Timeout],
        [true, false, false],
      );
    }
  },
  'an arrangement or a fallback can answer a new, and a strict mock refuses it'() {
    const made = {};
    const strict = mockClient({ unarranged: 'throw' });
    isError(
      caught(() => new strict.instance.errors.Gone()),
      UnexpectedCallError,
      'db.errors.Gone()',
    );
    strict.when('errors.Gone').returns(made);
    same(new strict.instance.errors.Gone(), made);
    same(new (mockClient({ unarranged: () => made }).instance.errors.Gone)(), made);
  },
  async 'awaiting, printing and probing a nested name call nothing'() {
    const db = mockClient({ unarranged: 'throw' });
    for (const value of [db.instance, db.instance.user, db.instance.admin.audit]) {
      same(await Promise.resolve(value), value);
      for (const key of ['then', 'toJSON', 'asymmetricMatch', 'onModuleInit', '$$typeof', Symbol.iterator])
        same(Reflect.get(value, key), undefined);
      equal({ ...value }, {});
      same(typeof String(untyped(value)), 'string');
      JSON.stringify({ value });
    }
    db.verifyNoOtherCalls();
    db.verifyAll();
  },
  "a container's mocks can be nested, and mockOf finds their own methods"() {
    const mocks = mockContainer({ nested: true });
    mocks.provide(Service).client.user.remove(1);
    mocks.get(Service).verify(s => s.client.user.remove(1));
    const client = mocks.provide<Client>('CLIENT');
    mockOf(client.connect).when().returns('open');
    same(client.connect(), 'open');
    fails(() => mockOf(client.connect).verify(times.never), 'CLIENT.connect');
    refuses(() => mockOf(client.user.find), 'belongs to a chain');
  },
  'nested is refused where no unknown name can be read into'() {
    for (const unknownMembers of ['absent', 'throw'] as const)
      refuses(() => mockClient({ unknownMembers }), `unknownMembers: '${unknownMembers}'`);
    refuses(() => mockContainer({ nested: true, unknownMembers: 'absent' }), 'The nested option');
    refuses(() => spyOn(new Service(), { nested: true }), 'cannot work on a real object');
    refuses(() => mockClient({ nested: untyped('yes') }), 'Give true or false');
    same(mockClient({ nested: false, unknownMembers: 'absent' }).instance.user, undefined);
  },
});
