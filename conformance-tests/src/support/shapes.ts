export const MODES = ['ignore', 'throw', 'deep'] as const;

export abstract class Shape {
  readonly draw = (): string => 'real';
  constructor() {
    throw new Error('The constructor ran.');
  }
  abstract area(): number;
  scale(_x: number, _y: number): string {
    return 'real';
  }
}
