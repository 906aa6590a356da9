import { testDeletionOf } from './deletion.js';

testDeletionOf('Ada');
