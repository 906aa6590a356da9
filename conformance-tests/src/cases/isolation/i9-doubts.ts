import {
  addEquality,
  allInstances,
  anyCall,
  arg,
  callStartingWith,
  mock,
  mockContainer,
  partial,
  spyOn,
  spyOnMethod,
  stubMethod,
  times,
} from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { fails, refuses, same } from '../../support/check.ts';
import { mockStore } from '../../support/domain.ts';
import { guarded } from '../../support/guard.ts';

/** It passes outside the guard, and is refused inside. */
function isDoubted(test: () => unknown, ...parts: string[]): void {
  test();
  refuses(() => guarded(test), ...parts);
}

class Email {
  readonly #value: string;
  constructor(value: string) {
    this.#value = value;
  }
  get value(): string {
    return this.#value;
  }
}

class Money {
  readonly cents: number;
  readonly plus = (other: Money): number => this.cents + other.cents;
  constructor(cents: number) {
    this.cents = cents;
  }
}

class Job {
  run(): void {}
  stop(): void {}
}

class BoundJob extends Job {
  constructor() {
    super();
    this.run = this.run.bind(this);
  }
}

class ArrowJob extends Job {
  override run = (): void => {};
}

class LoopJob extends Job {
  constructor() {
    super();
    for (const key of ['run'] as const) this[key] = this[key].bind(this);
  }
}

class LateJob extends Job {
  start(): void {
    this.run = () => {};
  }
}

/** Runs `test` as if reflect-metadata were loaded, and NestJS had noted this of every class. */
function withMetadata(noted: Record<string, unknown>, test: () => void): void {
  const fakes = { getMetadataKeys: () => Object.keys(noted), getMetadata: (key: string) => noted[key] };
  const before = Object.keys(fakes).map(
    key => [key, Reflect.getOwnPropertyDescriptor(Reflect, key)] as const,
  );
  Object.assign(Reflect, fakes);
  try {
    test();
  } finally {
    for (const [key, descriptor] of before) {
      if (descriptor) Reflect.defineProperty(Reflect, key, descriptor);
      else Reflect.deleteProperty(Reflect, key);
    }
  }
}

export const i9Doubts: Case[] = rule('I9', {
  'times.never that holds only because partial is no matcher'() {
    const neverSaved = (name: string) => () => {
      const store = mockStore();
      store.instance.save({ id: 1, name: 'Ada' });
      store.verify(s => s.save(partial({ name })), times.never);
    };
    isDoubted(neverSaved('Ada'), 'had further fields', 'arg.like');
    guarded(neverSaved('Bo'));
  },
  'a partial is doubted at any depth, and in a link of a chain'() {
    const places: ((user: unknown) => unknown)[] = [
      user => ({ user }),
      user => [{ all: [user] }],
      user => new Map([['ada', user]]),
      user => new Set([user, { id: 2 }]),
    ];
    for (const around of places) {
      const neverLogged = (user: object) => () => {
        const store = mockStore();
        store.instance.log(around({ id: 1, name: 'Ada' }));
        store.verify(s => s.log(around(user)), times.never);
      };
      isDoubted(neverLogged(partial<object>({ id: 1 })), 'had further fields');
      guarded(neverLogged(partial<object>({ id: 3 })));
      guarded(neverLogged({ id: 1 }));
    }
    const [store, user] = [mockStore(), partial<object>({ id: 1 })];
    store.instance.log({ user: { id: 1, name: 'Ada' }, page: 1 });
    guarded(() => store.verify(s => s.log({ user }), times.never));
    guarded(() => store.verify(s => s.log({ user: arg.same(user), page: 1 }), times.never));

    const users = mock<{ find(query: object): { remove(): void } }>({ name: 'users', unarranged: 'deep' });
    users.instance.find({ id: 1, name: 'Ada' }).remove();
    isDoubted(() => users.verify(u => u.find(user).remove(), times.never), 'had further fields');
  },
  'never is doubted where a call had further arguments'() {
    const store = mockStore();
    store.instance.log('boom', 'stack');
    isDoubted(() => store.verify(s => s.log(arg.any()), times.never), "log('boom', 'stack') had further");
    isDoubted(() => store.verify(s => s.log(), 0), 'arg.omitted()');
    guarded(() => {
      store.verify(s => s.log(arg.any(), arg.omitted()), times.never);
      store.verify(s => s.log('fine'), times.never);
      store.verify(s => s.log('boom'), times.atMost(1));
      same(store.calls(s => s.log('boom')).length, 0);
      fails(() => store.verify(s => anyCall(s.log), times.never));
      fails(() => store.verify(s => callStartingWith(s.log, 'boom'), times.never));
    });
  },
  'a count is doubted once a later spy on the same method has kept a call to itself'() {
    const laterSpies = [(job: Job) => spyOn(job), (job: Job) => spyOn(job, 'run')];
    for (const later of laterSpies) {
      isDoubted(() => {
        const job = new Job();
        using first = spyOn(job);
        using _between = spyOn(job);
        using second = later(job);
        second.when('run').ignores();
        job.run();
        first.verify('stop', times.never);
        first.verify('run', times.never);
      }, 'a later spy on the same method answered a call');
    }
    isDoubted(() => {
      const shop = { Job };
      using first = spyOnMethod(shop, 'Job');
      const second = stubMethod(shop, 'Job');
      const jobs = [new shop.Job()];
      second.restore();
      jobs.push(new shop.Job());
      first.verify(times.once);
    }, 'Arrange and verify on one spy');
  },
  'but not where the later spy lets the call through, has had none, or the calls were cleared since'() {
    guarded(() => {
      const job = new Job();
      const [first, second] = [spyOn(job), spyOn(job)];
      second.when('stop').ignores();
      first.verify('stop', times.never);
      job.run();
      first.verify('run', times.once);
      fails(() => first.verify('run', times.never));
      job.stop();
      second.verify('stop', times.once);
      first.clearCalls();
      first.verify('stop', times.never);
    });
    guarded(() => {
      const job = new Job();
      const first = spyOnMethod(job, 'run');
      stubMethod(job, 'run');
      job.run();
      first.clearCalls();
      first.verify(times.never);
    });
  },
  'nor in a test after the one that had the later spy'() {
    const job = new Job();
    using shared = spyOnMethod(job, 'run');
    guarded(() => {
      stubMethod(job, 'run');
      job.run();
    });
    guarded(() => shared.verify(times.never));
  },
  'an upper bound or arg.not is doubted where it holds only by identity'() {
    for (const make of [(n: number) => new Email(`a${n}`), (n: number) => new Money(n)]) {
      const [store, own] = [mockStore(), make(1)];
      store.instance.log({ to: make(1) });
      isDoubted(() => store.verify(s => s.log({ to: own }), times.never), 'only by identity', 'addEquality');
      isDoubted(() => store.verify(s => s.log({ to: arg.not(own) })), 'only by identity');
      isDoubted(() => store.verifyNth(1, s => s.log({ to: arg.not(own) })), 'only by identity');
      store.instance.log({ to: own });
      isDoubted(() => store.verify(s => s.log({ to: own }), times.once), 'only by identity');
      guarded(() => {
        store.verify(s => s.log({ to: own }));
        store.verify(s => s.log({ to: own }), times.atMost(2));
        store.verifyNth(2, s => s.log({ to: own }));
        store.verify(s => s.log({ to: arg.same(own) }), times.once);
        store.verify(s => s.log({ to: make(2) }), times.never);
        store.verify(s => s.log({ to: arg.not(make(2)) }), times.exactly(2));
        fails(() => store.verify(s => s.log({ to: make(1) })), 'by identity');
      });
    }
  },
  'functions, doubles, promises and what has an equality are not doubted for their looks'() {
    class Tag extends Email {}
    const makers = [() => () => {}, () => mockStore().instance, () => Promise.resolve(), () => new Tag('a')];
    const remove = addEquality(Tag, (a, b) => a === b);
    try {
      for (const make of makers) {
        const store = mockStore();
        store.instance.log(make());
        const other = make();
        guarded(() => store.verify(s => s.log(other), times.never));
      }
    } finally {
      remove();
    }
  },
  'allInstances is doubted where it counts a member that an instance may hold itself'() {
    for (const Type of [BoundJob, ArrowJob, LoopJob, LateJob]) {
      const jobs = allInstances<Job>(Type);
      isDoubted(() => jobs.verify(j => j.run(), times.never), 'gives each one its own', 'spyOn');
      jobs.instance.run();
      isDoubted(() => jobs.verify(j => j.run(), times.once), 'gives each one its own');
      guarded(() => jobs.verify(j => j.run()));
      if (Type !== LoopJob) guarded(() => jobs.verify(j => j.stop(), times.never));
      jobs.restore();
    }
    guarded(() => allInstances(Job).verify(j => j.run(), times.never));
    guarded(() => spyOn(new BoundJob()).verify(j => j.run(), times.never));
  },
  "a container's double is doubted where the class asks for a boolean, a number or a string"() {
    const create = (): unknown => mockContainer().create(Job);
    const injected = { 'self:paramtypes': [{ index: 0, param: 'DRY_RUN' }] };
    for (const type of [Boolean, Number, String]) {
      withMetadata({ ...injected, 'design:paramtypes': [type] }, () => {
        isDoubted(create, `Parameter 1 of Job is a ${type.name.toLowerCase()}`, "useValue('DRY_RUN', ");
        guarded(() => {
          const mocks = mockContainer();
          refuses(() => mocks.create(Job));
          mocks.useValue('DRY_RUN', type());
          mocks.create(Job);
        });
      });
    }
    withMetadata({ ...injected, 'design:paramtypes': [Object] }, () => guarded(create));
    const property = { 'self:properties_metadata': [{ key: 'port', type: 'PORT' }], 'design:type': Number };
    withMetadata(property, () => isDoubted(create, 'Property port of Job is a number'));
  },
  'an exact count is doubted where the patch was lost before its restore'() {
    const job = { run(): void {} };
    const spy = spyOn(job);
    job.run();
    job.run = () => {};
    spy.restore();
    isDoubted(() => spy.verify(j => j.run(), times.once), 'was replaced after it was patched');
    guarded(() => spy.verify(j => j.run()));
  },
});
