export class Mailer {
  constructor(host: string) {
    throw new Error(`The real Mailer ran for ${host}.`);
  }

  send(to: string): string {
    return `sent to ${to}`;
  }
}

export function signUp(address: string): string {
  return new Mailer('primary').send(address);
}

export async function dayOf(time: number): Promise<number> {
  await Promise.resolve();
  return new Date(time).getUTCDate();
}
