import { expect, it, vi } from 'vitest';
import { epoch } from '../src/excluded.js';

const fixed = vi.hoisted(() => new Date(7));
vi.mock('../src/excluded.js', () => ({ epoch: () => new Date(fixed) }));

it('hoists a factory that constructs', () => {
  expect(epoch().getTime()).toBe(7);
});
