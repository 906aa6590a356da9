import assert from 'node:assert/strict';
import { eventually, mock, times } from '@semantic-mocking/abstractions';

/** What must hold under any fake clock. `install` starts one, and gives the means to advance and to remove it. */
export function underFakeTimers(title, install) {
  describe(title, () => {
    const RealDate = Date;
    let timers;
    beforeEach(() => void (timers = install()));
    afterEach(() => void timers.remove());

    it('eventually passes once the fake clock has brought the call', async () => {
      const mailer = mock();
      setTimeout(() => mailer.instance.send(), 3_600_000);
      const sent = eventually(() => mailer.verify(m => m.send()), { timeout: 60_000 });
      mailer.verify(m => m.send(), times.never);
      timers.advance(3_600_000);
      await sent;
    });

    it('eventually gives up in real time, and leaves the fake clock standing', async () => {
      const mailer = mock();
      const before = Date.now();
      setTimeout(() => mailer.instance.send(), 1);
      const sent = eventually(() => mailer.verify(m => m.send()), { timeout: 30 });
      await assert.rejects(sent, { code: 'ERR_MOCK_VERIFICATION' });
      assert.equal(Date.now(), before);
    });

    it('a date of the fake clock compares and prints like a real one', () => {
      const diary = mock({ name: 'Diary' });
      diary.instance.note(new Date(5));
      diary.verify(d => d.note(new RealDate(5)), times.once);
      diary.verify(d => d.note(new Date(5)), times.once);
      assert.throws(() => diary.verify(d => d.note(new RealDate(6))), /1970-01-01T00:00:00\.005Z/);
    });
  });
}
