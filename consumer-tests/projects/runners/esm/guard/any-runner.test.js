import assert from 'node:assert/strict';
import { arg, eventually, guardTests, isolated, mock, times } from '@semantic-mocking/abstractions';
import { miss, newDie, patch, patchedAtSetUp, pause } from '../support/dice.js';
import { strictStore, swallow } from '../support/strict.js';

const once = globalThis.beforeAll ?? globalThis.before;

describe('patches', () => {
  const [ofTest, ofHook, ofSuite] = [newDie(), newDie(), newDie()];
  once(() => void patch(ofSuite));

  describe('made', () => {
    let spy;
    beforeEach(() => void (spy = patch(ofHook)));
    afterEach(() => assert.equal(ofHook.roll(), 6));

    it('in a test', () => void patch(ofTest));
    it('in a test that throws [fails: its own]', () => {
      patch(ofTest);
      throw new Error('its own');
    });
    describe('and restored by an afterEach', () => {
      let own;
      afterEach(() => own.restore());
      it('are restored once', () => {
        own = patch(ofTest);
        spy.verify(d => d.roll(), times.never);
      });
    });
  });

  describe('afterwards', () => {
    it('those of tests and beforeEach are gone, and those of the set-up and beforeAll stay', () => {
      const rolls = [ofTest, ofHook, ofSuite, patchedAtSetUp].map(die => die.roll());
      assert.deepEqual(rolls, [1, 1, 6, 6]);
    });
  });
});

describe('mistakes', () => {
  it('a swallowed call [fails: Store.find.*was called[^]*Arrange the call]', () => swallow(strictStore()));
  it('a missed arrangement [fails: never used[^]*Config.get..TIMEOUT., 500[^]*callStartingWith]', () =>
    void miss());
  it('a check that is not awaited [fails: Write await eventually]', () => {
    void eventually(() => mock().verify(m => m.run()), { timeout: 20 });
  });
  it('does not fail the next test when it ends', () => pause(60));
  it('a doubtful never [fails: further arguments]', () => {
    const log = mock();
    log.instance.error('boom', 'stack');
    log.verify(l => l.error(arg.any()), times.never);
  });
  it('a test that has failed by itself [fails: ^.*its own]', () => {
    miss();
    throw new Error('its own');
  });
  it(
    'an isolated test [fails: never used]',
    isolated(() => void miss()),
  );

  describe('in beforeEach', () => {
    beforeEach(() => swallow(strictStore()));
    it('count [fails: Store.find]', () => {});
  });
  describe('in afterEach', () => {
    afterEach(() => swallow(strictStore()));
    it('count too [fails: Store.find]', () => {});
  });
});

describe('mocks of the whole suite', () => {
  const [store, config] = [strictStore(), mock({ name: 'Config' })];
  config.when(c => c.get('PORT')).returns(80);

  it('a swallowed call [fails: Store.find]', () => swallow(store));
  it('a missed arrangement [fails: TIMEOUT]', () => void miss(config));
  it('are not held against the next test', () => void config.instance.get('HOST'));
});

describe('a second guard', () => {
  guardTests({ beforeEach, afterEach }, { verifyAll: true, unarranged: 'throw' });
  let connection;
  beforeEach(() => {
    connection = mock({ name: 'Connection' });
    connection.when(c => c.close()).returns(true);
  });
  afterEach(() => assert.equal(connection.instance.close(), true));

  it('takes an arrangement that an afterEach uses for used', () => {});
  it('asks for every arrangement [fails: open.. was arranged, but never used]', () => {
    connection.when(c => c.open());
  });
  it('makes mocks strict [fails: nothing is arranged]', () => void connection.instance.send());
});

describe('after the second guard', () => {
  it('its settings are gone', () => {
    const lenient = mock();
    lenient.when(m => m.unused());
    lenient.instance.run();
  });
});
