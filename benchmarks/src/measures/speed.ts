import { guardTests, mock, type Mock } from '@semantic-mocking/abstractions';
import type { Engine, EngineName } from '../engines.ts';
import { race, repeated, type Contender, type Row } from '../harness.ts';
import { loadPeer } from '../peers.ts';
import { plainTest, stubbedMock, vocabularyTest } from '../semantic.ts';
import { checkOut, type Shop } from '../work.ts';

const TESTS = 1000;
const ROUNDS = 12;
const TARGETS: Partial<Record<EngineName, number>> = { jest: 0.5, vitest: 1, sinon: 1.25, node: 1.25 };

/** The peers that run on an engine go with it. The two that have their own go with the Jest adapter. */
const PEERS: Partial<Record<EngineName, [name: string, target?: number][]>> = {
  jest: [['jest-mock-extended', 0.5], ['strong-mock'], ['substitute']],
  vitest: [['vitest-mock-extended', 0.5]],
};

/** The engine's share of the typical test, which no core can save. */
function spiesAlone({ adapter }: Engine): void {
  const spy = (answer: unknown): (() => never) => adapter.createSpy('spy', () => answer).fn as () => never;
  checkOut({ price: spy(7), currency: spy('EUR'), save: spy(undefined) });
}

export async function typicalTest(engine: Engine, name: EngineName): Promise<Row[]> {
  const peers = PEERS[name] ?? [];
  const tests: Record<string, () => void> = {
    plain: plainTest,
    vocabulary: vocabularyTest,
    bare: engine.typicalTest,
    floor: () => spiesAlone(engine),
  };
  for (const [peer] of peers) tests[peer] = await loadPeer[peer]!();
  const contenders = Object.fromEntries(
    Object.entries(tests).map(([key, test]) => [key, repeated(TESTS, test)]),
  );
  const times = await race(contenders, ROUNDS, engine.release);
  const row = (measure: string, value: string, baseline: string, target?: number): Row => ({
    measure,
    value: times[value]! / TESTS,
    baseline: times[baseline]! / TESTS,
    unit: 'µs',
    target,
  });
  return [
    row('Typical test, against the bare engine', 'plain', 'bare', TARGETS[name]),
    row('Floor: its three spies and five calls, without the core', 'floor', 'bare'),
    row('Through a vocabulary, against the plain mock', 'vocabulary', 'plain', 1.25),
    ...peers.map(([peer, target]) => row(`Typical test, against ${peer}`, 'plain', peer, target)),
  ];
}

/** The guard's own work. A runner takes its time for any two hooks on top of that. */
export async function guardedTest(): Promise<Row[]> {
  let before!: () => void;
  let after!: () => void;
  guardTests({ beforeEach: hook => (before = hook), afterEach: hook => (after = hook) });
  function withGuard(): void {
    before();
    plainTest();
    after();
  }
  const { guarded, plain } = await race(
    { guarded: repeated(TESTS, withGuard), plain: repeated(TESTS, plainTest) },
    ROUNDS,
  );
  const measure = "Typical test between the guard's hooks, against without";
  return [{ measure, value: guarded / TESTS, baseline: plain / TESTS, unit: 'µs' }];
}

export function callRepeatedly(shop: Pick<Shop, 'price'>, count: number): void {
  for (let index = 0; index < count; index++) shop.price(1);
}

export async function oneCall(engine: Engine): Promise<Row[]> {
  const count = 100_000;
  const calling =
    (create: () => Pick<Shop, 'price'>): Contender =>
    () => {
      const shop = create();
      shop.price(1);
      return () => callRepeatedly(shop, count);
    };
  // The least that any double with unknown members and a say in each call can cost.
  const proxied = (
    apply: (fn: Function, receiver: unknown, args: unknown[]) => unknown,
  ): Pick<Shop, 'price'> => {
    const price = new Proxy<Shop['price']>(engine.stubbedShop().price, { apply });
    return new Proxy({ price }, { get: () => price });
  };
  // And what it has to keep of each call, to verify it in the same way on every engine.
  const recording = (): Pick<Shop, 'price'> => {
    const calls: object[] = [];
    return proxied((fn, receiver, args) => {
      const result: unknown = Reflect.apply(fn, receiver, args);
      calls.push({ order: calls.length, args, receiver, outcome: 'returned', result });
      return result;
    });
  };
  const { semantic, floor, recorded, bare } = await race(
    {
      semantic: calling(() => stubbedMock().instance),
      floor: calling(() => proxied((fn, receiver, args) => Reflect.apply(fn, receiver, args))),
      recorded: calling(recording),
      bare: calling(engine.stubbedShop),
    },
    ROUNDS,
    engine.release,
  );
  const against = { baseline: bare / count, unit: 'µs' };
  return [
    { measure: 'One call, against the bare engine', value: semantic / count, ...against, target: 2 },
    { measure: 'Floor: one call through two empty proxies', value: floor / count, ...against },
    { measure: 'Floor: the same, with a record of each call', value: recorded / count, ...against },
  ];
}

/** Both sides make 100,000 calls in all: on one mock, or on ten. */
export async function longHistory(engine: Engine): Promise<Row[]> {
  const total = 100_000;
  const mocks = (length: number): Mock<Shop>[] => Array.from({ length: total / length }, stubbedMock);
  const calling =
    (length: number): Contender =>
    () => {
      const shops = mocks(length);
      return () => shops.forEach(shop => callRepeatedly(shop.instance, length));
    };
  const verifying = (length: number): Contender => {
    const shops = mocks(length);
    for (const shop of shops) callRepeatedly(shop.instance, length);
    return () => () => shops.forEach(shop => shop.verify(s => s.price(1), length));
  };
  const row = (measure: string, { long, short }: { long: number; short: number }): Row => ({
    measure: `${measure}, 100,000 calls against 10,000`,
    value: long / total,
    baseline: short / total,
    unit: 'µs',
    target: 2,
  });
  return [
    row('Per call', await race({ long: calling(total), short: calling(10_000) }, 6, engine.release)),
    row('Per verified call', await race({ long: verifying(total), short: verifying(10_000) }, 21)),
  ];
}

export async function largeClass(): Promise<Row[]> {
  const classWith = (methods: number): new () => object => {
    class Service {}
    for (let index = 0; index < methods; index++)
      Reflect.set(Service.prototype, `method${index}`, () => index);
    return Service;
  };
  const count = 50_000;
  const making = (type: new () => object): Contender => repeated(count, () => mock(type).instance);
  const { large, small } = await race(
    { large: making(classWith(200)), small: making(classWith(20)) },
    ROUNDS,
  );
  return [
    {
      measure: 'Mocking a 200-method class, against a 20-method one',
      value: large / count,
      baseline: small / count,
      unit: 'µs',
      target: 2,
    },
  ];
}
