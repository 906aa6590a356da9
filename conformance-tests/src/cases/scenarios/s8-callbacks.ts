import { anyCall, arg, mock } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { same } from '../../support/check.ts';

export const s8Callbacks: Case[] = rule('S8', {
  async 'a callback-style read completes, and a dispatcher runs queued work at once'() {
    interface Files {
      read(path: string, done: (error: Error | null, text: string) => void): void;
    }
    interface Dispatcher {
      post(work: () => void): void;
    }
    const readTitle = (files: Files, ui: Dispatcher): Promise<string> =>
      new Promise((resolve, reject) => {
        files.read('title.txt', (error, text) =>
          error ? reject(error) : ui.post(() => resolve(text.trim())),
        );
      });

    const [files, ui] = [mock<Files>(), mock<Dispatcher>()];
    files.when(f => f.read('title.txt', arg.any())).callsBack(null, ' Report\n');
    ui.when(d => anyCall(d.post)).callsBack();
    same(await readTitle(files.instance, ui.instance), 'Report');
  },
});
