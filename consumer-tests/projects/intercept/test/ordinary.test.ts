import { observe } from './observe.js';

declare const it: (name: string, test: () => void | Promise<void>) => void;

it('runs ordinary code', observe);
