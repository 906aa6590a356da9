import assert from 'node:assert/strict';
import { allInstances, nextInstance, restoreAll, VerificationError } from '@semantic-mocking/adapter-sinon';
import { epoch } from '../src/excluded.js';
import { announce } from '../src/newsletter.js';
import { dayOf, Mailer, signUp } from '../src/signup.js';

export const faking: Record<string, () => void | Promise<void>> = {
  'fakes a class beside its caller, once'() {
    const mailer = nextInstance(Mailer);
    mailer.when(m => m.send('ada')).returns('faked');
    assert.equal(signUp('ada'), 'faked');
    assert.equal(mailer.constructorArgs?.[0], 'primary');
    assert.throws(() => signUp('ada'), /The real Mailer ran/);
  },

  'queues, across files'() {
    const [first, second] = [nextInstance(Mailer), nextInstance(Mailer)];
    announce('ada');
    signUp('grace');
    first.verify(m => m.send('ada'), 1);
    second.verify(m => m.send('grace'), 1);
  },

  async 'fakes a built-in class'() {
    const day = dayOf(0);
    nextInstance(Date)
      .when(d => d.getUTCDate())
      .returns(31);
    assert.equal(await day, 31);
  },

  async "is not taken by a compiler's helper"() {
    const promise = nextInstance(Promise);
    const day = dayOf(0);
    promise.restore();
    assert.equal(promise.constructorArgs, undefined);
    assert.equal(await day, 1);
  },

  'skips the constructor of all instances'() {
    allInstances(Mailer, { skipConstructor: true })
      .when(m => m.send('ada'))
      .returns('faked');
    assert.equal(`${signUp('ada')} ${announce('ada')}`, 'faked faked');
    restoreAll();
    assert.throws(() => signUp('ada'), /The real Mailer ran/);
  },

  'leaves an excluded file alone, which verifyAll reports'() {
    const date = nextInstance(Date);
    assert.equal(epoch().getTime(), 0);
    assert.throws(() => date.verifyAll(), VerificationError);
    restoreAll();
  },
};
