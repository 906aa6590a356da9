import { constants } from 'node:os';

/** A signal came while the tests ran. They have been ended, and the files put back. */
export class Interruption extends Error {
  /** What a shell gives for a process that the signal ends. */
  readonly exitCode: number;

  constructor(signal: NodeJS.Signals) {
    super(`Stopped by ${signal}. No file was changed.`);
    this.exitCode = 128 + constants.signals[signal];
  }
}
