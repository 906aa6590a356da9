import { arg, mockFunction, times } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { fails } from '../../support/check.ts';

export const m5RequestsAndResponses: Case[] = rule(
  'M5',
  {
    async 'a change to one part of an argument does not lose the others'() {
      const pad = (id: number): string => `${id}`.padStart(3, '0');
      class Invoice {
        readonly #id = 7;
        #status = 'draft';
        get id(): string {
          return pad(this.#id);
        }
        get status(): string {
          return this.#status;
        }
        send(): void {
          this.#status = 'sent';
        }
      }
      const url = new URL('https://shop.test/orders?page=1');
      const [request, invoice] = [new Request(url, { method: 'POST', body: 'tea' }), new Invoice()];
      const save = mockFunction();
      for (const value of [url, request, invoice]) save.instance(value);
      url.search = '?page=2';
      await request.text();
      invoice.send();

      const stayed = [{ pathname: '/orders' }, { method: 'POST' }, { id: '007' }];
      for (const part of [...stayed, { search: '?page=1' }, { bodyUsed: false }, { status: 'draft' }])
        save.verify(f => f(arg.like(part)), times.once);
      for (const part of [{ search: '?page=2' }, { bodyUsed: true }, { status: 'sent' }])
        save.verify(f => f(arg.like(part)), times.never);
    },
    async 'a response that has been read is recorded, and a signal is printed briefly'() {
      const [save, response] = [mockFunction({ name: 'save' }), Response.json({ id: 1 })];
      await response.json();
      save.instance(response);
      save.verify(f => f(arg.like({ status: 200, bodyUsed: true })), times.once);

      const load = mockFunction({ name: 'load' });
      load.instance(new AbortController().signal);
      fails(() => load.verify(f => f(arg.like({ aborted: true }))), 'load(AbortSignal { aborted: false })');
    },
  },
  'Request and Response',
);
