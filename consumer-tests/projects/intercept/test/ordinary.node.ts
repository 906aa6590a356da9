import { it } from 'node:test';
import { observe } from './observe.js';

void it('runs ordinary code', observe);
