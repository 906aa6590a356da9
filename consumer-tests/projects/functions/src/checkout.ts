import ms from 'ms';
import { baseFee, exchangeRate, nested, rate as fromBarrel } from './barrel.js';
import fee, { rate, rate as renamed, receiver, shout } from './rates.js';
import * as rates from './rates.js';

const alias = rate;
const table = { usd: rate };

export const waysToRate: Record<string, () => unknown> = {
  named: () => rate('usd'),
  renamed: () => renamed('usd'),
  namespace: () => rates.rate('usd'),
  computed: (name: 'rate' = 'rate') => rates[name]('usd'),
  'export *': () => fromBarrel('usd'),
  'renamed re-export': () => exchangeRate('usd'),
  'export * as': () => nested.rate('usd'),
  'top-level alias': () => alias('usd'),
  'top-level table': () => table.usd('usd'),
  optional: () => rate?.('usd'),
  'optional member': () => rates?.rate?.('usd'),
  call: () => rate.call(undefined, 'usd'),
  spread: (args: [string] = ['usd']) => rate(...args),
  shorthand: () => (({ rate: given }) => given('usd'))({ rate }),
  'default value': (given = rate) => given('usd'),
  destructured: () => {
    const { rate: taken } = rates;
    return taken('usd');
  },
  'import()': async () => {
    const loaded = await import('./rates.js');
    return loaded.rate('usd');
  },
  'Promise.all': async () => {
    const [{ rate: awaited }] = await Promise.all([import('./rates.js')]);
    return awaited('usd');
  },
  'injected module': (injected = rates) => injected.rate('usd'),
  'import().then': () => import('./rates.js').then(({ rate: loaded }) => loaded('usd')),
};

export const fees = (): number[] => [fee(), rates.default(), baseFee()];
export const mapped = (currencies: string[]): number[] => currencies.map(rate);
export const greeting = (name: string): string => shout`hello ${name}`;
export const timeout = (): number => ms('2s');
export const owner = { receiver };
export const receivers = (): unknown[] => [receiver(), owner.receiver()];
export const isRate = (candidate: unknown): boolean => candidate === rate;
export const shadowed = (rate: (currency: string) => number): number => rate('usd');
