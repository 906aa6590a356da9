export function rate(currency: string): number {
  return currency === 'usd' ? 2 : 3;
}

export const tax = (amount: number): number => amount / 10;

export default function fee(): number {
  return 1;
}

export async function latest(currency: string): Promise<number> {
  await Promise.resolve();
  return rate(currency);
}

export function total(amount: number, currency: string): number {
  return amount * rate(currency) + tax(amount) + fee();
}

export function receiver(this: unknown): unknown {
  return this;
}

export function shout(parts: TemplateStringsArray, ...values: unknown[]): string {
  return String.raw(parts, ...values).toUpperCase();
}

export let round = Math.round;

export function roundDown(): void {
  round = Math.floor;
}

export const LIMIT = 100;

export class Converter {
  private readonly copy = rate;

  convert(currency: string): number {
    return this.copy(currency);
  }
}
