// Nothing here is ever faked. Its results, stacks and coverage must not depend on the transform.
export class Box<T> {
  readonly content: T;
  readonly kind: string;

  constructor(content: T) {
    if (content === 'né 😀') throw new RangeError('refused');
    this.content = content;
    this.kind = new.target.name;
  }

  open(): never {
    throw new Error('locked');
  }
}

export class Crate extends Box<number> {}

export function pack(isHeavy: boolean): Box<unknown> {
  return isHeavy ? new Crate(1) : new Box<string[]>(['a'].map(letter => letter.toUpperCase()));
}

export function neverCalled(): Map<string, number> {
  return new Map();
}

export function countLetters(word: string): number {
  return new Set(word).size;
}

export function failures(kinds: { Missing: new () => object }): (() => unknown)[] {
  return [
    () => new Box(new Box('😀')).open(),
    () => [new Box('é'), new Box('né 😀')],
    () => new kinds.Missing(),
  ];
}
