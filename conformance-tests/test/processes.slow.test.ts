import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';

/** Runs a script on the built packages, for what only shows in a process of its own. */
function run(adapter: string, script: string, ...flags: string[]) {
  const source = `import * as library from '@semantic-mocking/adapter-${adapter}';
    const { arg, mock, mockFunction } = library;
    ${script}`;
  const { VITEST: _, ...env } = process.env;
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [...flags, '--input-type=module', '--eval', source],
    {
      cwd: import.meta.dirname,
      encoding: 'utf8',
      env,
    },
  );
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

describe.each(['sinon', 'jest', 'tsmockito', 'vitest', 'node'])('%s', adapter => {
  test('a rejection that the tested code leaves unhandled is reported, and no other is', () => {
    const script = `
      const reported = [];
      process.on('unhandledRejection', reason => reported.push(reason));
      const store = mock();
      store.when(s => s.unused()).rejects('unused');
      store.when(s => s.handled()).rejects('handled');
      store.when(s => s.forgotten()).rejects('forgotten');
      store.when(s => s.computed()).calls(async () => { throw 'computed'; });
      const real = { async original() { throw 'original'; } };
      library.spyOn(real);
      store.instance.handled().catch(() => {});
      store.instance.forgotten();
      store.instance.computed();
      real.original();
      setTimeout(() => console.log(JSON.stringify(reported)));`;
    expect(run(adapter, script)).toEqual(['forgotten', 'computed', 'original']);
  });

  test('so is one from a plain function, whenever it rejects and whoever else holds it', () => {
    const script = `
      const reported = [];
      process.on('unhandledRejection', reason => reported.push(reason));
      const later = reason => new Promise((_, reject) => setImmediate(reject, reason));
      const logged = promise => (promise.catch(() => {}), promise);
      class Subclass extends Promise {}
      const give = make => { const fn = mockFunction(); fn.when(f => f()).calls(make); return fn.instance(); };
      const real = { plain: () => Promise.reject('spied'), Job: class extends Promise {} };
      library.spyOn(real).when(r => new r.Job(arg.any())).callsOriginal();
      const store = mock();
      store.when(s => s.returned()).returns(later('returned'));
      store.when(s => s.adopted()).resolves({ then: (_, reject) => reject('adopted') });

      give(() => Promise.reject('computed'));
      give(() => later('later'));
      give(() => Subclass.reject('subclass'));
      give(() => Object.freeze(later('frozen')));
      give(() => later('chained')).then(() => {});
      Promise.resolve(give(() => later('wrapped')));
      real.plain();
      new real.Job((_, reject) => reject('constructed'));
      store.instance.returned();
      store.instance.adopted();

      give(() => logged(later('handled before')));
      give(() => later('handled after')).catch(() => {});
      give(() => Subclass.reject('handled on a subclass')).catch(() => {});
      try { await give(() => later('awaited')); } catch {}
      setImmediate(() => console.log(JSON.stringify(reported)));`;
    const dropped = 'computed later subclass frozen chained wrapped spied constructed returned adopted';
    expect(run(adapter, script).toSorted()).toEqual(dropped.split(' ').toSorted());
  });

  test('a million elements and very deep nesting fit under a memory cap', () => {
    // Each call costs a checksum of it all. An engine's copies would pass the cap within 40 calls, and the core's
    // own growth shows on any one engine.
    const calls = adapter === 'jest' ? 300 : 40;
    const script = `
      const million = () => Array.from({ length: 1e6 }, (_, index) => index);
      const deep = () => { let value = 0; for (let level = 0; level < 2e5; level++) value = { value }; return value; };
      const [list, set, bytes, nested] = [million(), new Set(million()), new Uint8Array(1e6), deep()];
      const sink = mock();
      for (let call = 0; call < ${calls}; call++) sink.instance.take(list, set, bytes, nested);
      sink.verify(s => s.take(list, set, bytes, nested), ${calls});
      sink.instance.once(list, nested);
      const failure = selector => { try { sink.verify(selector); } catch (error) { return [error.name, error.message.length < 8000]; } };
      console.log(JSON.stringify([
        failure(s => s.once(million(), arg.any())),
        failure(s => s.once(million().with(-1, 0), arg.any())),
        failure(s => s.once(list, deep())),
        failure(s => s.take()),
      ]));`;
    expect(run(adapter, script, '--max-old-space-size=256')).toEqual([
      null,
      ['VerificationError', true],
      ['MockUsageError', true],
      ['VerificationError', true],
    ]);
  });
});

// The other two engines are runners' own mockers, which keep their mocks.
test.each(['sinon', 'jest', 'tsmockito'])('%s keeps no dropped mock alive, and warns of none', adapter => {
  const script = `
    const pause = () => new Promise(resolve => setTimeout(resolve));
    const use = () => { const store = mock(); store.when(s => s.find(1)).returns(1); store.instance.find(1); return new WeakRef(store.instance); };
    const references = [];
    for (let index = 0; index < 10_100; index++) {
      references.push(use());
      if (index % 500 === 0) await pause();
    }
    // One collection is not always complete.
    for (let pass = 0; pass < 3; pass++) { await pause(); gc(); }
    console.log(references.slice(0, 10_000).filter(reference => reference.deref()).length);`;
  expect(run(adapter, script, '--expose-gc')).toBe(0);
});

// Frames grow and shrink as V8 compiles their code, so a depth that only just fits would fail now and then.
test('data at the limit of depth is compared within four fifths of the usual stack', () => {
  const script = `
    const wraps = [inner => ({ inner }), inner => [inner], inner => new Set([inner]), inner => new Map([[1, inner]])];
    console.log(JSON.stringify(wraps.map(wrap => {
      const deep = () => { let value = 0; for (let level = 0; level < 1000; level++) value = wrap(value); return value; };
      const sink = mockFunction();
      sink.instance(deep());
      return sink.calls(f => f(deep())).length;
    })));`;
  expect(run('jest', script, '--no-opt', '--stack-size=787')).toEqual([1, 1, 1, 1]);
});
