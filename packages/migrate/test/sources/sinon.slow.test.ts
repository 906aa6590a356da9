import { testScenarios } from './support/scenarios.ts';

const EACH = `let store: sinon.SinonStubbedInstance<Store>;
beforeEach(() => {
  store = { title: 'Shop', find: sinon.stub(), load: sinon.stub(), save: sinon.stub(), log: sinon.stub(), read: sinon.stub(), close: sinon.stub() };
});
`;

testScenarios(
  { sinon: '=sinon', chai: 'expect' },
  {
    behaviours: {
      code: `${EACH}
it('passes', async () => {
  store.find.returns('a');
  store.find.withArgs(2).throws('TypeError');
  store.load.onFirstCall().resolves('x').onSecondCall().rejects();
  store.log.returnsArg(1);
  store.read.yields(null, 'text');
  store.save.callsFake(item => item.id > 0);
  let read: unknown;
  store.read('menu', (_error, text) => (read = text));
  deepStrictEqual([store.find(1), await store.load(1), store.log(1, 2), read, store.save({ id: 1 }), store.title], ['a', 'x', 2, 'text', true, 'Shop']);
  throws(() => store.find(2, 'more'), { name: 'TypeError', message: 'Sinon-provided TypeError' });
  await rejects(store.load(1), { message: 'Error' });
  strictEqual(store.load(1), undefined);
  store.find.reset();
  strictEqual(store.find(1), undefined);
  store.save.resetHistory();
  sinon.assert.notCalled(store.save);
});`,
      gives: [
        "store = mock<Store>({ distinct: true, props: { title: 'Shop' } });",
        'callStartingWith(s.find, 2)',
      ],
      lacks: ["'sinon'"],
    },
    'the longest withArgs wins, not the latest': {
      code: `${EACH}it('passes', () => { store.find.withArgs(1).returns('one'); store.find.returns('any'); deepStrictEqual([store.find(1), store.find(2)], ['one', 'any']); });`,
      gives: ['store.byDefault('],
    },
    'orders that no arrangement has are left': {
      code: `it('passes', () => {
  const a = sinon.stub();
  a.withArgs(1, 2).returns('long');
  a.withArgs(1).returns('short');
  const b = sinon.stub();
  b.onSecondCall().returns('second');
  const c = sinon.stub();
  c.returnsThis();
  c.resolves('never');
  deepStrictEqual([a(1, 2), b(), c.call(5)], ['long', undefined, 5]);
});`,
      leaves: ['longer withArgs', 'onCall counts', 'combines this behaviour'],
    },
    'sinon.assert': {
      code: `${EACH}
it('passes by prefix', () => { store.find(1, 'a'); sinon.assert.calledWith(store.find, 1); sinon.assert.neverCalledWith(store.find, 2); sinon.assert.callCount(store.find, 1); });
it('fails to deny a prefix', () => { store.find(1, 'a'); sinon.assert.neverCalledWith(store.find, 1); });
it('fails exactly', () => { store.find(1, undefined); sinon.assert.calledWithExactly(store.find, 1); });
it('fails for a missing argument', () => { store.find(1); sinon.assert.calledWith(store.find, 1, sinon.match.any); });
it('fails once with another call', () => { store.find(1); store.find(2); sinon.assert.calledOnceWithExactly(store.find, 1); });
it('fails for one call', () => { store.find(1); store.find(2); sinon.assert.calledWith(store.find.secondCall, 1); });
it('fails for an equal error', () => { store.log(new Error('a')); sinon.assert.calledWith(store.log, new Error('a')); });
it('fails for an undefined field', () => { store.save({ id: 1, note: undefined }); sinon.assert.calledWith(store.save, { id: 1 }); });
it('passes in order', () => { store.find(1); store.close(); sinon.assert.callOrder(store.find, store.close); });
it('fails out of order', () => { store.close(); store.find(1); sinon.assert.callOrder(store.find, store.close); });`,
    },
    matchers: {
      code: `${EACH}
it('passes', () => {
  store.log('abc', { id: 1, more: 2, rows: [{ a: 1 }] }, 'xyz', 4, {});
  sinon.assert.calledWithMatch(store.log, 'b', { id: sinon.match.number, rows: [{ a: 1 }] }, /y/, (n: number) => n > 3, sinon.match.object);
});
it('fails for part of an item', () => { store.log({ rows: [{ a: 1, b: 2 }] }); sinon.assert.calledWithMatch(store.log, { rows: [{ a: 1 }] }); });
it('fails for a list as an object', () => { store.log([]); sinon.assert.calledWith(store.log, sinon.match.object); });
it('fails for another text', () => { store.log('abc'); sinon.assert.calledWith(store.log, sinon.match('x')); });`,
    },
    'sinon-chai': {
      code: `${EACH}
it('passes', () => {
  store.find(1);
  store.find(2);
  expect(store.find).to.have.been.calledTwice.and.calledWith(2);
  expect(store.find).not.calledWith(3);
  expect(store.close).to.not.have.been.called;
  expect(store.find).calledBefore(store.close);
  expect(store.find.withArgs(1)).callCount(1);
  expect(store.close).calledWith;
});
it('fails', () => { store.find(1); expect(store.find).not.called; });
it('fails after what was never called', () => { store.find(1); expect(store.find).calledAfter(store.close); });
it('fails before what came first', () => { store.close(); store.find(1); expect(store.find).calledBefore(store.close); });`,
      checksNothing: 1,
      lacks: ["'chai'"],
    },
    'the properties of a spy': {
      code: `it('passes', () => {
  const spy = sinon.spy((n: number) => n * 2);
  deepStrictEqual([spy(1), spy(2)], [2, 4]);
  expect(spy.calledTwice).to.be.true;
  expect(spy.calledWith(3)).to.equal(false);
  deepStrictEqual([spy.callCount, spy.args, spy.firstCall.args[0], spy.getCall(1).args, spy.lastCall.args, !spy.calledOnce], [2, [[1], [2]], 1, [2], [2], true]);
  expect(spy.notCalled);
});
it('fails', () => { const spy = sinon.fake.returns(1); spy(); expect(spy.calledTwice).to.be.true; });`,
      gives: ['spy.verify(times.exactly(2));'],
      checksNothing: 1,
    },
    'stubs of real objects, in a sandbox': {
      code: `const till = new Till();
let sandbox: sinon.SinonSandbox;
let price: sinon.SinonStub;
beforeEach(() => {
  sandbox = sinon.createSandbox();
  price = sandbox.stub(till, 'price');
});
afterEach(() => sandbox.restore());
it('passes', () => {
  sandbox.stub(till, 'open');
  sandbox.stub(till, 'total').get(() => 1);
  sandbox.stub(till, 'currency').value('USD');
  price.withArgs(2).callThrough();
  deepStrictEqual([till.price(1), till.price(2), till.open(), till.total, till.currency], [undefined, 4, undefined, 1, 'USD']);
  expect(till.price).calledTwice;
});
it('passes after the restore', async () => { deepStrictEqual([await till.open(), till.total, till.currency], [true, 7, 'EUR']); });`,
      gives: ['afterEach(() => restoreAll());', "stubMethod(till, 'price')"],
      lacks: ['sandbox'],
    },
    "a stub that outlasts another sandbox's restore is left": {
      code: `const till = new Till();
const sandbox = sinon.createSandbox();
beforeAll(() => { sinon.stub(till, 'price').returns(5); });
afterEach(() => sandbox.restore());
it('passes', () => { sandbox.stub(till, 'open'); strictEqual(till.open(), undefined); });
it('passes in the next test', () => strictEqual(till.price(1), 5));`,
      leaves: ['stays in place past this line'],
    },
    'a method that is handed on gets more arguments, and matchers see an argument as it is now': {
      code: `${EACH}
it('fails to deny a prefix', () => { [1].map(store.load); sinon.assert.neverCalledWith(store.load, 1); });
it('passes for a prefix', () => { [1].map(store.load); sinon.assert.calledWith(store.load, 1); });
it('fails after a change', () => { const item = { id: 1 }; store.save(item); item.id = 2; sinon.assert.calledWithMatch(store.save, { id: 1 }); });
it('fails for a text in a list', () => { store.log(['a']); sinon.assert.calledWithMatch(store.log, 'a'); });
it('fails for a nested equal error', () => { const wanted: unknown = { error: new Error('a') }; store.log({ error: new Error('a') }); sinon.assert.calledWith(store.log, wanted); });
it('fails for a matcher in a variable', () => { store.log('a'); for (const each of [sinon.match.string]) sinon.assert.neverCalledWith(store.log, each); });
it("passes with a fake's message", () => throws(sinon.fake.throws('boom'), { name: 'Error', message: 'boom' }));`,
    },
    'what sinon counts or merges in its own way is left': {
      code: `it('passes after an earlier call', () => { const a = sinon.stub(); a(); a.onFirstCall().returns(1); strictEqual(a(), undefined); });
it('passes for one stub behind two withArgs', () => { const b = sinon.stub(); b.withArgs(sinon.match.string).returns(1); b.withArgs('a').returns(2); strictEqual(b('b'), 2); });
it('fails for a destructured property', () => { const c = sinon.spy(); c(); const { called } = c; strictEqual(called, false); });`,
      leaves: ['onCall counts', 'takes this withArgs for an earlier one', 'cannot be followed'],
    },
    'a stub from a CommonJS helper': {
      isComplete: true,
      isJavaScript: true,
      files: { 'helper.js': "const sinon = require('sinon');\nexports.makeLog = () => sinon.stub();\n" },
      code: `const sinon = require('sinon');
const { makeLog } = require('./helper.js');
it('passes', () => { const log = makeLog(); log('a'); sinon.assert.calledOnceWithExactly(log, 'a'); });
it('fails', () => sinon.assert.called(makeLog()));
`,
      lacks: ['sinon'],
    },
    'withArgs in a helper still wins over a later general answer': {
      code: `const withPort = (get: sinon.SinonStub) => { get.withArgs('port').returns(80); };
it('passes', () => { const get = sinon.stub(); withPort(get); get.returns(1); deepStrictEqual([get('port'), get('host')], [80, 1]); });`,
      gives: ['get.byDefault('],
    },
    'a stub instance has real getters and no fields': {
      code: `it('passes', () => {
  const till = sinon.createStubInstance(Till, { price: 3 });
  deepStrictEqual([till.price(1), till.open(), till.total, till.currency, till instanceof Till], [3, undefined, 7, undefined, true]);
});`,
    },
    'chai still tells two doubles apart': {
      code: `const make = (): sinon.SinonStubbedInstance<{ close(): void }> => ({ close: sinon.stub() });
it('fails directly', () => { const till = make(); expect(make()).to.deep.equal(till); });
it('fails in a literal', () => { const kept: sinon.SinonStubbedInstance<{ close(): void }> = { close: sinon.stub() }; expect({ kept: make() }).to.eql({ kept }); });
it('fails in the wrong order', () => { const a = make(); const b = make(); expect([a, b]).to.deep.equal([b, a]); });
it('passes in order', () => { const a = make(); const b = make(); expect([a, b]).to.eql([a, b]); });
it('passes for stub instances', () => { const till = sinon.createStubInstance(Till); expect(sinon.createStubInstance(Till)).to.eql(till); });`,
      gives: ['distinct: true'],
    },
    'values that the old types let pass': {
      code: `${EACH}
it('passes', () => {
  const open: sinon.SinonStub = sinon.stub(new Till(), 'open');
  open.resolves('no boolean');
  store.find('one' as never);
  expect(store.find).calledWith('one');
  // @ts-expect-error It gives no number.
  store.find.returns(1);
  strictEqual(store.find(1), 1);
  open.restore();
});`,
      gives: ['// It gives no number.\n  store.when<unknown>(', "arg.passed('one')"],
    },
    ...Object.fromEntries(
      ['{ find }', 'overrides', '{ ...overrides }', 'Object.assign({}, overrides)'].map(given => [
        `a stub among the overrides ${given} stays with its stub instance`,
        {
          isComplete: true,
          isJavaScript: true,
          code: `const sinon = require('sinon');
class Repo { find() {} }
it('fails', () => { const find = sinon.stub(); const overrides = { find }; sinon.createStubInstance(Repo, ${given}).find(); sinon.assert.notCalled(find); });`,
          leaves: ['no counterpart', 'may take the place of a method'],
        },
      ]),
    ),
    ...Object.fromEntries(
      [
        'clock.now.restore?.()',
        'undo(clock.now)',
        'for (const each of [clock.now]) each.restore?.()',
        'Object.values(clock).forEach(each => each.restore?.())',
        'for (const name in clock) clock[name].restore?.()',
      ].map(restore => [
        `${restore} leaves the stub`,
        {
          isComplete: true,
          isJavaScript: true,
          code: `const { strictEqual } = require('node:assert');
const sinon = require('sinon');
const clock = { now: () => 1 };
${restore.startsWith('undo') ? 'const undo = each => each.restore?.();' : ''}
afterEach(() => { ${restore}; });
it('passes', () => { sinon.stub(clock, 'now'); });
it('passes without one', () => strictEqual(clock.now(), 1));`,
          leaves: ['also runs where there is none'],
        },
      ]),
    ),
    'JavaScript, where only the flow tells what is a stub': {
      isComplete: true,
      isJavaScript: true,
      code: `const assert = require('node:assert');
const sinon = require('sinon');
const clock = { now: () => 1, args: [1], reset() { return 2; } };
afterEach(() => sinon.restore());
it('passes', function () {
  const deps = { log: sinon.stub() };
  sinon.stub(clock, 'now').returns(5);
  deps.log(clock.now(), clock.args, clock.reset());
  assert(deps.log.calledWith(5, [1], 2));
  assert.ok(clock.now.calledOnce);
});
it('fails', () => { const log = sinon.spy(); assert(log.called); });
it('passes after the restore', () => assert.strictEqual(clock.now(), 1));
`,
      gives: ['clock.args, clock.reset()', 'mockOf(clock.now).verify('],
    },
    'JavaScript with a sandbox in a context, and stubs in a list': {
      isComplete: true,
      isJavaScript: true,
      leaves: ['Keeping what withArgs'],
      code: `const sinon = require('sinon'); const { expect } = require('chai');
const { stub } = sinon;
const ctx = {};
const api = { get() { return 1; }, put() {} };
beforeEach(function () { ctx.sandbox = sinon.createSandbox(); ctx.get = ctx.sandbox.stub(api, 'get').returns(2); });
afterEach(function () { ctx.sandbox.restore(); });
it('passes', () => { expect(api.get()).to.equal(2); expect(ctx.get.calledOnce).to.be.true; stub(api, 'put'); api.put(1); expect(api.put.args[0][0]).to.equal(1); api.put.restore(); });
it('fails', () => { const all = [stub(), stub()]; all[0](); all.forEach(s => expect(s.called).to.be.true); });
it('passes again', () => { const s = stub(); const one = s.withArgs(1); one.returns(2); expect(s(1)).to.equal(2); });`,
    },
    'expectations are left, and fake timers stay': {
      code: `it('passes', () => { const clock = sinon.useFakeTimers(); clock.restore(); const till = sinon.mock(new Till()); till.expects('price').never(); till.verify(); });`,
      leaves: ['sinon.mock'],
      stays: 1,
    },
  },
);
