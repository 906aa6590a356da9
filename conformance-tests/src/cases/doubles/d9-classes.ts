import {
  anyCall,
  arg,
  mock,
  mockFunction,
  spyOn,
  times,
  UnexpectedCallError,
} from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { caught } from '../../support/caught.ts';
import { check, equal, fails, isError, same } from '../../support/check.ts';

class Db {
  readonly #url: string;
  ready = false;
  constructor(url: string) {
    this.#url = url;
  }
  query(text: string): string | undefined {
    return `${text} at ${this.#url}`;
  }
  close(): string | undefined {
    return 'closed';
  }
}

function usersOver(Parent: typeof Db) {
  return class Users extends Parent {
    readonly #table = 'users';
    list() {
      return this.query(this.#table);
    }
    override close() {
      return `users ${super.close()}`;
    }
  };
}

export const d9Classes: Case[] = rule('D9', {
  'a subclass of a double keeps its code, over a parent that can be arranged and verified'() {
    for (const options of [{}, { unarranged: 'deep' }, { unarranged: 'self' }, { nested: true }] as const) {
      const module = mock<{ Db: typeof Db }>({ name: 'module', ...options });
      const Users = usersOver(module.instance.Db);
      module.when(m => new m.Db('main').query('users')).returns('Ada');
      module.when(m => new m.Db(arg.any()).close()).returns('closed');
      const users = new Users('main');

      equal([users.list(), users.close()], ['Ada', 'users closed']);
      check(users instanceof Users && users instanceof module.instance.Db, 'it is of both classes');
      module.verify(m => new m.Db('main').query('users'), times.once);
      fails(() => module.verify(m => new m.Db('main').close(), times.never));
      module.verify(m => new m.Db('main').close());
      module.verifyNoOtherCalls();
    }
  },
  'a subclass inherits the statics that are arranged after it was declared'() {
    const module = mock<{ Db: typeof Db & { connect(url: string): string; pool?: number } }>();
    class Users extends module.instance.Db {
      static open = () => this.connect('users');
    }
    module.when(m => m.Db.connect('users')).returns('open');
    module.when(m => new m.Db('main').query('users')).returns('Ada');

    equal([Users.open(), Users.pool, new Users('main').query('users')], ['open', undefined, 'Ada']);
    module.verify(m => m.Db.connect('users'), times.once);
    fails(() => module.verify(m => m.Db.connect(arg.any()), times.never));
    module.verify(m => new m.Db('main').query('users'), times.once);
    module.verifyNoOtherCalls();
  },
  "a mock function can be extended, and its parent's methods are seen with nothing arranged"() {
    const db = mockFunction<typeof Db>({ name: 'Db' });
    const Users = usersOver(db.instance);
    const [first, second] = [new Users('a'), new Users('b')];
    same(first.list(), undefined);
    second.ready = true;
    Object.assign(Users, { table: 'users' });

    check(Object.hasOwn(Users, 'table') && first instanceof db.instance, 'its statics are its own');
    db.verify(D => new D('a').query('users'), times.once);
    db.verify(D => new D('b').query(arg.any()), times.never);
    db.verify(D => anyCall(D), 2);
    const Strict = usersOver(mockFunction<typeof Db>({ unarranged: 'throw' }).instance);
    isError(
      caught(() => new Strict('a')),
      UnexpectedCallError,
    );
  },
  'the parent of a subclass may be another mock, a real object, or a class under spyOn'() {
    const [db, parent] = [mockFunction<typeof Db>(), mock(Db)];
    db.when(D => new D('mocked')).returns(parent.instance);
    db.when(D => new D('real')).returns(new Db('elsewhere'));
    parent.when(p => p.query('users')).returns('Ada');
    const Users = usersOver(db.instance);
    equal([new Users('mocked').list(), new Users('real').list()], ['Ada', 'users at elsewhere']);
    parent.verify(p => p.query('users'), times.once);

    const exported = { Db };
    const spy = spyOn(exported, 'Db');
    const Spied = usersOver(exported.Db);
    same(new Spied('a').list(), 'users at a');
    spy.when(e => new e.Db('b').query('users')).returns('Bo');
    same(new Spied('b').list(), 'Bo');
    spy.verify(e => new e.Db('b').query('users'), times.once);
  },
  'a subclass that was compiled to ES5 does the same'() {
    const db = mockFunction<typeof Db>();
    const Parent: Function = db.instance;
    function Users(this: Db, url: string): unknown {
      return Parent.call(this, url) || this;
    }
    Users.prototype = Object.assign(Object.create(Parent.prototype as object) as object, {
      constructor: Users,
      query(this: Db): unknown {
        return (Parent.prototype as Db).query.call(this, 'users');
      },
    });
    db.when(D => new D('main').query('users')).returns('Ada');

    const users = Reflect.construct(Users, ['main']) as Db;
    check(users instanceof Users, 'it is of its class');
    same(users.query('ignored'), 'Ada');

    db.reset();
    (Reflect.construct(Users, ['unarranged']) as Db).close();
    db.verify(D => new D('unarranged').close(), times.once);
  },
  'under new, an answer and an effect get the new object as this'() {
    const db = mockFunction<typeof Db>();
    const seen: unknown[] = [];
    db.when(D => new D(arg.any()))
      .does(function (this: unknown) {
        seen.push(this);
      })
      .calls(function () {
        this.ready = true;
      });
    const Users = usersOver(db.instance);
    const [made, users] = [new db.instance('a'), new Users('b')];
    equal([made, users.ready, users.list()], [{ ready: true }, true, undefined]);
    check(seen[0] === made && seen[1] === users, 'this was what new gave');

    db.when(D => new D('c').close()).returns('closed');
    equal(
      [new db.instance('c').ready, new Users('c').ready, new Users('c').close()],
      [true, true, 'users closed'],
    );
  },
});
