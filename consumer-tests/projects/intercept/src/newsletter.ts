import { Mailer } from './signup.js';

export function announce(address: string): string {
  return new Mailer('bulk').send(address);
}
