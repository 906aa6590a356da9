import { testDeletionOf } from './deletion.js';

testDeletionOf('Cy');
