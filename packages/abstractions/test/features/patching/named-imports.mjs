// Node itself loads this file, so these are the live bindings that `import { name }` gives.
export { realpathSync } from 'node:fs';
export { EOL, hostname } from 'node:os';
export { cwd } from 'node:process';
export { setInterval } from 'node:timers';
export { setTimeout as sleep } from 'node:timers/promises';
export { TextEncoder } from 'node:util';
