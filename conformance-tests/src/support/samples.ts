export const boom: Error = new Error('boom');

export class Order {
  id: number;
  customer = { name: 'Ada', city: 'Ulm' };

  constructor(id: number) {
    this.id = id;
  }
}

export class Session {
  id = 1;
  get user(): string {
    return 'real';
  }
  touch(): this {
    return this;
  }
  async save(): Promise<this> {
    return Promise.resolve(this);
  }
}

export class Spot {
  x = 1;
}
