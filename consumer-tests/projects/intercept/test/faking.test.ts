import { faking } from './faking.js';

declare const it: (name: string, test: () => void | Promise<void>) => void;

for (const [name, test] of Object.entries(faking)) it(name, test);
