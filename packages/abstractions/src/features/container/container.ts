import type { MockContainer, MockContainerOptions } from '../../contracts/container.ts';
import type { Untyped } from '../../contracts/functions.ts';
import { MockCore } from '../../core/mock/core.ts';
import { classCore, prototypeOfClass } from '../../core/mock/create.ts';
import { coreOf, MockHandle } from '../../core/mock/handle.ts';
import { checkKeys, checkOptions, type Options } from '../../core/mock/options.ts';
import { doubt, type BlindSpot } from '../../core/model/blind-spot.ts';
import { requireSight } from '../../core/model/blind-spots.ts';
import { callOut, entryPoints } from '../../core/runtime/boundary.ts';
import { isObject } from '../../core/runtime/builtins.ts';
import { misuse } from '../../core/runtime/errors.ts';
import { isNativeFunction } from '../../core/source/text.ts';
import { format, nameOf } from '../../core/values/format.ts';
import { isAngularClass, isOutsideInjectionContext } from '../../core/third-party/angular.ts';
import {
  declaredTypeOf,
  dependenciesOf,
  unwrapToken,
  type Dependency,
} from '../../core/third-party/decorator-metadata.ts';

const { construct, set } = Reflect;

/** What the compiler notes for an interface, a union or a primitive. All such parameters would share one mock. */
const VAGUE_TYPES = ['Object', 'String', 'Number', 'Boolean', 'BigInt', 'Symbol', 'Array', 'Function'];

const PRIMITIVES: Record<string, { readonly name: string; readonly example: string } | undefined> = {
  Boolean: { name: 'boolean', example: 'false' },
  Number: { name: 'number', example: '0' },
  BigInt: { name: 'bigint', example: '0n' },
  String: { name: 'string', example: "'text'" },
};

/**
 * Makes a container that has a mock for every token.
 *
 * @example
 * const mocks = mockContainer();
 * mocks.get(Mailer).when(m => m.send(arg.any())).resolves();
 * const service = mocks.create(SignUpService);
 */
export function mockContainer(options: MockContainerOptions = {}): MockContainer {
  checkKeys(options, 'mockContainer', ['adapter', 'nested', 'unarranged', 'unknownMembers']);
  const mocks = new Mocks(checkOptions(options, 'mockContainer'));
  return entryPoints<MockContainer>({
    get: (token: unknown): Untyped => mocks.get(token),
    set: (token, mock) => mocks.set(token, mock),
    useValue: (token: unknown, value: unknown): Untyped => mocks.useValue(token, value),
    provide: (token?: unknown): Untyped => mocks.provide(token),
    create: (type): Untyped => mocks.create(type),
  });
}

class Mocks {
  readonly #options: Options;
  readonly #byToken = new Map<unknown, { readonly instance: unknown }>();
  /** What `useValue` gave. A token has a value or a mock, never both. */
  readonly #values = new Map<unknown, unknown>();
  /** Tokens whose mock or value someone holds. */
  readonly #handedOut = new Set<unknown>();

  constructor(options: Options) {
    this.#options = options;
  }

  get(given: unknown): { readonly instance: unknown } {
    const token = requireToken(given);
    if (this.#values.has(token)) {
      throw misuse(
        `${nameOfToken(token)} has no mock, since useValue gave it a value.`,
        'Use provide for the value. To watch a real object, put spyOn(object) under the token with set.',
      );
    }
    if (!this.#byToken.has(token)) {
      const hasPrototype = typeof token === 'function' && isObject(token.prototype);
      const core = hasPrototype
        ? classCore(token, this.#options, 'mockContainer')
        : new MockCore(this.#options, nameOfToken(token));
      this.#byToken.set(token, new MockHandle(core));
    }
    this.#handedOut.add(token);
    return this.#byToken.get(token)!;
  }

  set<M extends { readonly instance: unknown }>(given: unknown, mock: M): M {
    const token = requireToken(given);
    if (!coreOf(mock)) {
      throw misuse(
        `set needs a mock, but got ${format(mock, 80)}.`,
        'Pass the mock and not its instance. For a primitive or a real object, use useValue.',
      );
    }
    if (coreOf(this.#byToken.get(token)) !== coreOf(mock)) this.#vacate(token, 'set');
    this.#byToken.set(token, mock);
    return mock;
  }

  useValue(given: unknown, value: unknown): unknown {
    const token = requireToken(given);
    if (coreOf(value)) {
      throw misuse(
        `useValue was given a mock for ${nameOfToken(token)}, which the tested code cannot use.`,
        "Put it there with set, or pass the mock's instance.",
      );
    }
    if (!this.#values.has(token) || !Object.is(this.#values.get(token), value))
      this.#vacate(token, 'useValue');
    this.#values.set(token, value);
    return value;
  }

  provide(given: unknown): unknown {
    const token = requireToken(given);
    if (!this.#values.has(token)) return this.get(token).instance;
    this.#handedOut.add(token);
    return this.#values.get(token);
  }

  create(type: Function): unknown {
    prototypeOfClass(type, 'create');
    const name = nameOf(type);
    const dependencies = dependenciesOf(type);
    if (!dependencies && isAngularClass(type))
      throw misuse(
        `${name} is an Angular class, whose dependencies create cannot find.`,
        `${forInject(`new ${name}()`)} For each parameter of its constructor, pass mocks.provide(Dependency).`,
      );
    if (!dependencies)
      throw withoutMetadata(`${name} has no decorator metadata, so its dependencies are not known.`, name);
    const parameters = Array.from(dependencies.parameters, (dependency, index) =>
      checked(dependency, `Parameter ${index + 1} of ${name}`, name),
    );
    const properties = [...dependencies.properties].map(
      ([key, dependency]) => [key, checked(dependency, `Property ${String(key)} of ${name}`, name)] as const,
    );
    const doubts = [
      ...parameters.map((each, index) =>
        this.#doubtsAbout(each, declaredTypeOf(type, { index }), `Parameter ${index + 1} of ${name}`),
      ),
      ...properties.map(([key, each]) =>
        this.#doubtsAbout(each, declaredTypeOf(type, { key }), `Property ${String(key)} of ${name}`),
      ),
    ];
    requireSight(doubts.flat(), 'some');

    const instance = build(
      type,
      parameters.map(each => this.#inject(each)),
    );
    for (const [key, dependency] of properties)
      callOut('user', set, undefined, [instance, key, this.#inject(dependency)]);
    return instance;
  }

  #vacate(token: unknown, apiName: string): void {
    if (this.#handedOut.has(token)) {
      throw misuse(
        `The ${this.#values.has(token) ? 'value' : 'mock'} of ${nameOfToken(token)} is already in use, and its holder would not get the new one.`,
        `Call ${apiName} before get, provide and create.`,
      );
    }
    this.#byToken.delete(token);
    this.#values.delete(token);
  }

  /** A double in the place of `dryRun: boolean` is truthy, so the test may never reach the code that it is about. */
  #doubtsAbout(dependency: Dependency | undefined, declared: unknown, place: string): BlindSpot[] {
    const primitive =
      typeof declared === 'function' && !isToken(declared) ? PRIMITIVES[nameOf(declared)] : undefined;
    const token = dependency && unwrapToken(dependency.token);
    if (!dependency || !primitive || this.#values.has(token)) return [];
    const refusal = (): Error =>
      misuse(
        `${place} is a ${primitive.name}, but the container would give it a double, which is an object and always truthy.`,
        `Give it a value before create: useValue(${format(token, 80)}, ${primitive.example}).`,
      );
    return [doubt(refusal, 'some')];
  }

  #inject(dependency: Dependency | undefined): unknown {
    if (!dependency) return undefined;
    const double = this.provide(dependency.token);
    return dependency.isList ? [double] : double;
  }
}

function build(type: Function, args: unknown[]): unknown {
  try {
    return callOut('user', construct, undefined, [type, args]);
  } catch (error) {
    if (!isOutsideInjectionContext(error)) throw error;
    throw misuse(
      `${nameOf(type)} calls inject() outside an injection context.`,
      forInject(`mocks.create(${nameOf(type)})`),
    );
  }
}

function isToken(token: unknown): boolean {
  if (typeof token === 'function') return !(VAGUE_TYPES.includes(nameOf(token)) && isNativeFunction(token));
  return isObject(token) || typeof token === 'string' || typeof token === 'symbol';
}

function requireToken(given: unknown): unknown {
  const token = unwrapToken(given);
  if (isToken(token)) return token;
  throw misuse(
    `A container needs a token, but got ${format(token, 80)}.`,
    'A token is a class, a string, a symbol or an object. A dependency that is typed as an interface needs @Inject(token); undefined often comes from an import cycle.',
  );
}

/** `undefined` for one that is left out. */
function checked(
  dependency: Dependency | undefined,
  place: string,
  className: string,
): Dependency | undefined {
  if (!dependency) throw withoutMetadata(`${place} has no type in the decorator metadata.`, className);
  if (isToken(unwrapToken(dependency.token))) return dependency;
  if (dependency.isOptional) return undefined;
  throw misuse(
    `${place} has no token: its type is an interface or a primitive, or comes from an import cycle.`,
    'Give it one with @Inject(token) or @inject(token), or call the constructor yourself with provide(token).',
  );
}

function withoutMetadata(problem: string, className: string): Error {
  return misuse(
    problem,
    `Import reflect-metadata, decorate the class, and compile with emitDecoratorMetadata, which esbuild lacks. Or write new ${className}(mocks.provide(Dependency)). ${forInject(`new ${className}()`)}`,
  );
}

function forInject(construction: string): string {
  return `For Angular's inject(), write runInInjectionContext({ get: mocks.provide }, () => ${construction}).`;
}

function nameOfToken(token: unknown): string {
  if (typeof token === 'symbol') return token.description ?? 'mock';
  if (typeof token === 'function') return nameOf(token) || 'mock';
  if (isObject(token) && !('toString' in token)) return 'mock';
  // Angular's tokens print as `InjectionToken name`.
  const text = String(token);
  return text.startsWith('[object ') ? 'mock' : text.replace(/^InjectionToken /, '');
}
