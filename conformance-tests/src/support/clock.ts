export class Clock {
  zone = 'UTC';
  Timer: new () => object = class Timer {};
  get hour(): number {
    return 12;
  }
  now(): number {
    return 1;
  }
  stop(): string {
    return 'stopped';
  }
}
