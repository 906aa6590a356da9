import { testDeletionOf } from './deletion.js';

testDeletionOf('Bob');
