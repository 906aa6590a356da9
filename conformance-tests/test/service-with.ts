import 'reflect-metadata';

/** A class with the parameter types that `emitDecoratorMetadata` would note. */
export function serviceWith(...types: unknown[]) {
  class Service {
    declare clock: unknown;
    readonly given: unknown[];
    constructor(...given: unknown[]) {
      this.given = given;
    }
  }
  Reflect.defineMetadata('design:paramtypes', types, Service);
  return Service;
}
