import { expect, test, vi } from 'vitest';
import { matches } from '../../../../../conformance-tests/src/support/check.ts';
import { parse } from '../../../src/core/source/syntax.ts';
import { mock } from '../../support/library.ts';
import { run } from './from-text.ts';

vi.mock('../../../src/core/source/syntax.ts', { spy: true });

test('plain data and plain classes need no parser, and a suspect is parsed once', () => {
  const [Point, Vault] = run(`return [
    class { constructor(x) { this.x = x; } move() { this.x++; return this; } },
    class { #gold; },
  ]`) as (new (x: number) => { move(): unknown })[];

  matches({ points: [new Point!(1)] }, { points: [new Point!(1)] });
  mock(Point!).instance.move();
  expect(parse).not.toHaveBeenCalled();

  for (const vault of [new Vault!(1), new Vault!(2)]) matches(vault, vault);
  expect(parse).toHaveBeenCalledOnce();
});
