import { forgetLibrary } from './load.ts';

// A process for each file would take longer than its tests. So they share one, and each gets a new library.
forgetLibrary();
