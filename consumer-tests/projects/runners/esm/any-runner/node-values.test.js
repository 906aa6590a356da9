import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { parse } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { arg, mock, times } from '@semantic-mocking/abstractions';

// Under Jest, what Node's own modules make comes from another realm than the test's literals.
describe("values that Node's modules made", () => {
  const makers = {
    object: n => ({ list: [n] }),
    array: n => [n],
    Date: n => new Date(n),
    RegExp: n => new RegExp(`a{${n}}`),
    Map: n => new Map([[{ n }, [n]]]),
    Set: n => new Set([{ n }]),
    Error: n => new TypeError(`number ${n}`),
    Uint16Array: n => Uint16Array.of(n),
    Buffer: n => Buffer.of(n),
  };
  for (const [name, make] of Object.entries(makers)) {
    it(`${name}: compares by content`, () => {
      const sink = mock();
      sink.instance.take(deserialize(serialize(make(1))));
      sink.verify(s => s.take(make(1)), times.once);
      sink.verify(s => s.take(make(2)), times.never);
    });
  }

  it('a result and an error of the file system match in part', () => {
    const sink = mock();
    assert.throws(
      () => readFileSync('absent.txt'),
      error => sink.instance.take(parse('a.txt'), error) ?? true,
    );
    sink.verify(s => s.take(arg.like({ ext: '.txt' }), arg.like({ code: 'ENOENT' })), times.once);
    sink.verify(s => s.take(arg.any(), arg.instanceOf(Error)), times.once);
  });
});
