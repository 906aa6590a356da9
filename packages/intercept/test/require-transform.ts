import { LOOK_UP } from '../src/transform/runtime.ts';

// Without this, a plugin that did nothing would pass the run through the transform.
if (!String(() => new Map()).includes(LOOK_UP))
  throw new Error('This run is not going through the transform.');
