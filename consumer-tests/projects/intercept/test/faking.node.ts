import { it } from 'node:test';
import { faking } from './faking.js';

for (const [name, test] of Object.entries(faking)) void it(name, test);
