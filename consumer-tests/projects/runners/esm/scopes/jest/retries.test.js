import { restoreAll } from '@semantic-mocking/abstractions';
import { stallingAtFirst } from '../../support/stalling.js';

jest.retryTimes(5);
afterEach(restoreAll);

it('with the hook, a retry starts without the patches of the attempt before', stallingAtFirst(1), 250);
