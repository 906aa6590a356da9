import { ChildProcess } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { IncomingMessage } from 'node:http';
import { Socket } from 'node:net';
import { PassThrough } from 'node:stream';
import { PutObjectCommand } from '@aws-sdk/client-s3';
import { AxiosError, AxiosHeaders } from 'axios';
import { Decimal128, ObjectId } from 'bson';
import dayjs from 'dayjs';
import { Decimal } from 'decimal.js';
import { Window } from 'happy-dom';
import { createDraft, finishDraft } from 'immer';
import { List, Record as ImmutableRecord } from 'immutable';
import { JSDOM } from 'jsdom';
import { DateTime } from 'luxon';
import { makeAutoObservable, observable, runInAction } from 'mobx';
import mongoose from 'mongoose';
import { BehaviorSubject } from 'rxjs';
import { Temporal } from 'temporal-polyfill';

/** A kind of value that programs pass. */
export interface Sample<T = unknown> {
  /** Equal numbers give equal values. The other members describe the value for 1. */
  make(n: number): T;
  /** Some of its parts, which `change` leaves alone. */
  stays?: object;
  change?(value: T): unknown;
  /** The part that `change` changes. */
  before?: object;
  after?: object;
}

const sample = <T>(described: Sample<T>): Sample => described;

const { window: jsdom } = new JSDOM();
const happyDom = new Window();

export async function closeWindows(): Promise<void> {
  jsdom.close();
  await happyDom.happyDOM.close();
}

const User = mongoose.model(
  'User',
  new mongoose.Schema({ name: String, role: String, address: { city: String, zip: String }, tags: [String] }),
);
const user = (n: number) =>
  new User({ _id: 'a'.repeat(24), name: `user ${n}`, role: 'guest', address: { city: 'Ulm', zip: '1' } });

const Point = ImmutableRecord({ x: 0, y: 0 });
const shout = (text: string): string => text.toUpperCase();

class Invoice {
  readonly #id: ObjectId;
  #status = 'draft';
  constructor(n: number) {
    this.#id = new ObjectId(String(n).repeat(24));
  }
  get id() {
    return this.#id.toHexString();
  }
  get status() {
    return this.#status;
  }
  get label() {
    return shout(this.status);
  }
  send() {
    this.#status = 'sent';
  }
}

class Todo {
  title = 'draft';
  owner: string;
  constructor(n: number) {
    this.owner = `user ${n}`;
    makeAutoObservable(this);
  }
  get label() {
    return shout(this.title);
  }
  get badge() {
    return shout(this.owner);
  }
}

const aborters = new WeakMap<AbortSignal, AbortController>();
const url = (n: number): string => `https://shop.test/${n}`;
const READ = { before: { bodyUsed: false }, after: { bodyUsed: true } };
const DONE = { before: { title: 'draft' }, after: { title: 'done' } };
const finish = (todo: { title: string }): unknown => runInAction(() => (todo.title = 'done'));

export const SAMPLES: Record<string, Sample> = {
  Request: sample({
    make: n => new Request(url(n), { headers: { accept: 'a' } }),
    stays: { method: 'GET', url: url(1) },
    change: request => request.headers.set('accept', 'b'),
    before: { headers: new Headers({ accept: 'a' }) },
    after: { headers: new Headers({ accept: 'b' }) },
  }),
  'Request with a body': sample({
    make: n => new Request(url(1), { method: 'POST', body: `${n}` }),
    stays: { method: 'POST' },
    change: request => request.text(),
    ...READ,
  }),
  Response: sample({ make: n => new Response(null, { status: 200 + n }), stays: { status: 201, ok: true } }),
  'Response with a body': sample({
    make: n => Response.json({ n }),
    stays: { status: 200 },
    change: response => response.json(),
    ...READ,
  }),
  URL: sample({
    make: n => new URL(`${url(n)}?page=1`),
    stays: { pathname: '/1' },
    change: address => address.searchParams.set('page', '2'),
    before: { search: '?page=1' },
    after: { search: '?page=2' },
  }),
  URLSearchParams: sample({
    make: n => new URLSearchParams({ n: `${n}` }),
    change: query => query.append('more', '1'),
    before: { size: 1 },
    after: { size: 2 },
  }),
  Headers: sample({ make: n => new Headers({ n: `${n}` }), change: headers => headers.delete('n') }),
  AbortSignal: sample({
    make(n) {
      const controller = new AbortController();
      if (n !== 1) controller.abort('late');
      aborters.set(controller.signal, controller);
      return controller.signal;
    },
    change: signal => aborters.get(signal)!.abort(),
    before: { aborted: false },
    after: { aborted: true },
  }),
  File: sample({
    make: n => new File([`${n}`], 'a.txt', { lastModified: 0 }),
    stays: { name: 'a.txt', size: 1 },
    change: file => file.text(),
  }),
  ReadableStream: sample({
    make: n => new Blob([`${n}`]).stream(),
    change: stream => stream.getReader(),
    before: { locked: false },
    after: { locked: true },
  }),
  CustomEvent: sample({
    make: n => new CustomEvent('saved', { detail: n, cancelable: true }),
    stays: { type: 'saved', detail: 1 },
    change: event => event.preventDefault(),
    before: { defaultPrevented: false },
    after: { defaultPrevented: true },
  }),
  ArrayBuffer: sample({
    make: n => Uint8Array.of(n).buffer,
    stays: { byteLength: 1 },
    change: buffer => new Uint8Array(buffer).fill(9),
  }),
  'transferred bytes': sample({
    make: n => Uint8Array.of(n),
    change: bytes => structuredClone(bytes, { transfer: [bytes.buffer] }),
    before: { length: 1 },
    after: { length: 0 },
  }),
  'large Buffer': sample({
    make: n => Buffer.alloc(5000, n),
    stays: { length: 5000 },
    change: buffer => buffer.fill(9),
  }),
  Map: sample({
    make: n => new Map([['n', n]]),
    change: map => map.clear(),
    before: { size: 1 },
    after: { size: 0 },
  }),
  EventEmitter: sample({
    make: n => Object.assign(new EventEmitter(), { n, title: 'draft' }),
    stays: { n: 1 },
    change: emitter => finish(emitter.on('data', () => {})),
    ...DONE,
  }),
  PassThrough: sample({
    make: n => new PassThrough({ highWaterMark: n }),
    stays: { readableHighWaterMark: 1 },
    change: stream => stream.destroy(),
    before: { destroyed: false },
    after: { destroyed: true },
  }),
  IncomingMessage: sample({
    make: n => Object.assign(new IncomingMessage(new Socket()), { url: `/${n}`, headers: { accept: 'a' } }),
    stays: { url: '/1' },
    change: request => (request.headers.accept = 'b'),
    before: { headers: { accept: 'a' } },
    after: { headers: { accept: 'b' } },
  }),
  ChildProcess: sample({
    make: n => Object.assign(new ChildProcess(), { pid: n, title: 'draft' }),
    stays: { pid: 1 },
    change: finish,
    ...DONE,
  }),
  Timeout: sample({ make: n => setTimeout(() => {}, n).unref(), change: timer => clearTimeout(timer) }),
  '#private entity': sample({
    make: n => new Invoice(n),
    stays: { id: '1'.repeat(24) },
    change: invoice => invoice.send(),
    before: { status: 'draft' },
    after: { status: 'sent' },
  }),
  'getter over a changed one': sample({
    make: n => new Invoice(n),
    change: invoice => invoice.send(),
    before: { label: 'DRAFT' },
    after: { label: 'SENT' },
  }),
  'mongoose document': sample({
    make: user,
    stays: { name: 'user 1', address: { city: 'Ulm' } },
    change: document => (document.role = 'admin'),
    before: { role: 'guest' },
    after: { role: 'admin' },
  }),
  'mongoose nested path': sample({
    make: user,
    stays: { name: 'user 1', address: { zip: '1' } },
    change: document => (document.address!.city = 'Bonn'),
    before: { address: { city: 'Ulm' } },
    after: { address: { city: 'Bonn' } },
  }),
  ObjectId: sample({ make: n => new ObjectId(String(n).repeat(24)), change: id => id.toHexString() }),
  Decimal128: sample({ make: n => new Decimal128(`${n}.5`) }),
  'MobX store': sample({ make: n => new Todo(n), stays: { owner: 'user 1' }, change: finish, ...DONE }),
  'MobX computed': sample({
    make: n => new Todo(n),
    stays: { badge: 'USER 1' },
    change: finish,
    before: { label: 'DRAFT' },
    after: { label: 'DONE' },
  }),
  'MobX object': sample({
    make: n => observable({ n, title: 'draft' }),
    stays: { n: 1 },
    change: finish,
    ...DONE,
  }),
  'Immer draft': sample({
    make: n => createDraft({ n, title: 'draft', tags: ['a'] }),
    stays: { n: 1, tags: ['a'] },
    change: draft => (finish(draft), finishDraft(draft)),
    ...DONE,
  }),
  'Immutable List': sample({ make: n => List([n]), stays: { size: 1 }, change: list => list.hashCode() }),
  'Immutable Record': sample({ make: x => Point({ x }), stays: { x: 1 }, change: point => point.hashCode() }),
  Decimal: sample({ make: n => new Decimal(n), stays: { s: 1 } }),
  'Luxon DateTime': sample({
    make: n => DateTime.utc(2026, 1, n),
    stays: { year: 2026, weekday: 4 },
    change: date => date.toFormat('kkkk cccc'),
  }),
  dayjs: sample({ make: n => dayjs(n), stays: { $ms: 1 } }),
  'Temporal date': sample({ make: n => new Temporal.PlainDate(2026, 1, n), stays: { day: 1 } }),
  BehaviorSubject: sample({
    make: n => new BehaviorSubject(n),
    stays: { closed: false },
    change: subject => subject.next(5),
    before: { value: 1 },
    after: { value: 5 },
  }),
  'AWS command': sample({
    make: n => new PutObjectCommand({ Bucket: `bucket ${n}`, Key: 'a' }),
    stays: { input: { Bucket: 'bucket 1' } },
    change: command => (command.input.Key = 'b'),
    before: { input: { Key: 'a' } },
    after: { input: { Key: 'b' } },
  }),
  AxiosError: sample({
    make: n => new AxiosError('Failed.', `E${n}`, { headers: new AxiosHeaders({ accept: 'a' }) }),
    stays: { code: 'E1', isAxiosError: true },
    change: error => (error.message = 'Retried.'),
    before: { message: 'Failed.' },
    after: { message: 'Retried.' },
  }),
  ...samplesOf('jsdom', jsdom),
  ...samplesOf('happy-dom', happyDom as unknown as typeof jsdom),
};

function samplesOf(dom: string, window: typeof jsdom): Record<string, Sample> {
  return {
    [`${dom} element`]: sample({
      make: n => Object.assign(window.document.createElement('p'), { id: `p${n}` }),
      stays: { id: 'p1' },
      change: finish,
    }),
    [`${dom} event`]: sample({
      make: n => new window.KeyboardEvent('keyup', { key: `${n}`, cancelable: true }),
      stays: { key: '1' },
      change: event => event.preventDefault(),
      before: { defaultPrevented: false },
      after: { defaultPrevented: true },
    }),
    [`${dom} URL`]: sample({
      make: n => new window.URL(`${url(n)}?page=1`),
      stays: { pathname: '/1' },
      change: address => (address.search = '?page=2'),
      before: { search: '?page=1' },
      after: { search: '?page=2' },
    }),
  };
}
