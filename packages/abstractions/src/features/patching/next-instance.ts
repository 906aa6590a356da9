import type { ClassOf, Constructor } from '../../contracts/functions.ts';
import type { MockOptions, NextInstanceMock } from '../../contracts/mock.ts';
import type { MockCore, Restorable } from '../../core/mock/core.ts';
import { classCore } from '../../core/mock/create.ts';
import { MockHandle } from '../../core/mock/handle.ts';
import { checkOptions } from '../../core/mock/options.ts';
import { currentScope, type Obligation } from '../../core/runtime/scope.ts';
import { captureSite } from '../../core/runtime/site.ts';
import { nameOf } from '../../core/values/format.ts';
import { startWaiting, stopWaiting, type Interception } from './construction.ts';
import { markRestored, restoreLater } from './restore.ts';
import { requireTransform } from './set-up.ts';

/**
 * Makes the next `new Class(…)` in your own files give this mock's instance, without running the
 * constructor. Several calls queue. It needs the source transform.
 *
 * @example nextInstance(SmtpClient).when(c => c.send(arg.any())).resolves();
 */
export function nextInstance<T, Args extends unknown[]>(
  type: Constructor<T, Args>,
  options?: MockOptions<NoInfer<T>>,
): NextInstanceMock<T, Args>;
/** The same, for a class with a private constructor. */
export function nextInstance<T>(type: ClassOf<T>, options?: MockOptions<NoInfer<T>>): NextInstanceMock<T>;
export function nextInstance(type: Function, options?: unknown): NextInstanceMock<unknown> {
  const core = classCore(type, checkOptions(options, 'nextInstance'), 'nextInstance');
  requireTransform('nextInstance');
  const pending = new PendingInstance(type, core);
  core.restorable = core.double.mock.arrival = pending;
  restoreLater(pending);
  startWaiting(pending);
  currentScope()?.arrangements.push(pending);
  return new MockHandle(core);
}

class PendingInstance implements Restorable, Interception, Obligation {
  readonly type: Function;
  readonly isStanding = false;
  readonly site = captureSite();
  constructorArgs: unknown[] | undefined;
  readonly #core: MockCore;

  constructor(type: Function, core: MockCore) {
    this.type = type;
    this.#core = core;
  }

  construct(args: unknown[]): object {
    this.constructorArgs = args;
    this.restore();
    return this.#core.double.instance;
  }

  restore(): void {
    markRestored(this);
    stopWaiting(this);
  }

  unmet(): string | undefined {
    const name = nameOf(this.type);
    return this.constructorArgs
      ? undefined
      : `nextInstance(${name}) was never taken: no transformed file ran new ${name}(…).`;
  }
}
