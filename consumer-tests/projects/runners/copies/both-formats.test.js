import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import * as esm from '@semantic-mocking/adapter-sinon';
import { assertRestored, clock } from '../esm/support/clock.js';

const commonJs = createRequire(import.meta.url)('@semantic-mocking/adapter-sinon');

it('the two formats are two copies', () => assert.notEqual(esm.mock, commonJs.mock));

for (const [title, one, other] of [
  ['an ES module with CommonJS', esm, commonJs],
  ['CommonJS with an ES module', commonJs, esm],
]) {
  describe(title, () => {
    it('shares matchers, counts and anyCall', () => {
      const store = one.mock();
      const captor = other.arg.captor();
      store.when(s => s.find({ id: other.arg.oneOf(1, 2) })).returns('found');
      assert.deepEqual(
        [store.instance.find({ id: 1 }), store.instance.find({ id: 3 })],
        ['found', undefined],
      );
      store.verify(s => s.find({ id: captor.capture() }), other.times.exactly(2));
      store.verify(s => other.anyCall(s.find), 2);
      assert.deepEqual(captor.values, [1, 3]);
      assert.throws(() => store.instance.find(other.arg.any()), one.MockUsageError);
    });

    it('shares doubles', () => {
      const [store, user] = [one.mock(), other.mock({ name: 'User' })];
      store.instance.save(user.instance);
      store.verify(s => s.save(user.instance), 1);
      assert.throws(() => store.verify(s => s.save(other.mock().instance)), /save\(\[mock User\]\)/);
      assert.equal(other.native(store.instance.save).callCount, 1);
    });

    it('shares vocabularies and errors', () => {
      class Assertions extends other.BehaviourFor {
        wasClosed() {
          this.mock.verify(s => s.close());
        }
      }
      class StoreMock extends one.SemanticMock {
        assert = new Assertions(this);
      }
      const store = new StoreMock(other.mock());
      assert.throws(() => store.assert.wasClosed(), /StoreMock\.assert\.wasClosed\(\) failed/);
      assert.throws(() => store.assert.wasClosed(), one.VerificationError);
      assert.throws(() => one.mock({ unarranged: 'throw' }).instance.find(), other.UnexpectedCallError);
    });

    it('shares the order of calls', async () => {
      const mocks = [one.mock(), other.mock()];
      const verifyEach = list => () => list.forEach(each => each.verify(s => s.close()));
      const closed = other.eventually(verifyEach(mocks));
      for (const each of mocks) each.instance.close();
      await closed;
      one.inOrder(verifyEach(mocks));
      assert.throws(() => one.inOrder(verifyEach(mocks.toReversed())), other.VerificationError);
    });

    it('shares patches and scopes', () => {
      const patch = () => {
        one.spyOn(clock, { unarranged: 'ignore' });
        assert.equal(clock.now(), undefined);
      };
      other.isolated(patch)();
      assertRestored();
      patch();
      other.restoreAll();
      assertRestored();
    });
  });
}
