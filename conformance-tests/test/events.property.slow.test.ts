import { EventEmitter, getEventListeners, setMaxListeners } from 'node:events';
import { mock, type Mock, type MockEvent } from '@semantic-mocking/abstractions';
import fc, { type Arbitrary } from 'fast-check';
import { describe, expect, test } from 'vitest';
import { engines } from './engines.ts';
import { settings, UNTIMED } from './property-settings.ts';
import { releasing } from './release.ts';

const { constant, constantFrom, record } = fc;

const LISTENERS = 4;
/** Listeners can emit, so only so many of their calls run a script. */
const MOST_SCRIPTS = 25;

/** The steps of the test, and for each listener the steps that it takes when it is called. */
interface Program<Step> {
  steps: Step[];
  scripts: Step[][];
}

/** An object to listen to, with the way to raise and count its events. */
interface Subject<Target> {
  instance: Target;
  event(name: string | symbol): Pick<MockEvent, 'emit' | 'listenerCount'>;
}

function programsOf<Step>(step: Arbitrary<Step>): Arbitrary<Program<Step>> {
  return record({
    steps: fc.array(step, { maxLength: 30, size: 'max' }),
    scripts: fc.array(fc.array(step, { maxLength: 3 }), { minLength: LISTENERS, maxLength: LISTENERS }),
  });
}

const listener = fc.nat(LISTENERS - 1);
const unarranged = constantFrom('ignore', 'throw', 'deep');

const EMITTER_EVENTS = ['a', 'a', 'a', 'error', Symbol('event')];
const emitterEvent = constantFrom(...EMITTER_EVENTS);
const emitterStep = fc.oneof(
  {
    weight: 8,
    arbitrary: record({
      do: constantFrom(
        'on',
        'once',
        'addListener',
        'prependListener',
        'prependOnceListener',
        'off',
        'removeListener',
      ),
      name: emitterEvent,
      listener,
    }),
  },
  { weight: 4, arbitrary: record({ do: constant('emit'), name: emitterEvent }) },
  record({ do: constant('removeAllListeners'), args: fc.array(emitterEvent, { maxLength: 1 }) }),
  record({ do: constant('throw') }),
);
type EmitterStep = typeof emitterStep extends Arbitrary<infer Step> ? Step : never;

function traceEmitter({ steps, scripts }: Program<EmitterStep>, subject: Subject<EventEmitter>) {
  const { instance } = subject;
  const trace: unknown[] = [];
  let scriptsLeft = MOST_SCRIPTS;
  const listeners = scripts.map(
    (script, id) =>
      function (this: unknown, ...payload: unknown[]) {
        trace.push(['heard', id, this === instance, payload]);
        if (scriptsLeft-- > 0) script.forEach(take);
      },
  );

  function take(step: EmitterStep) {
    if (step.do === 'throw') throw new Error('thrown by a step');
    if (step.do === 'emit') trace.push(subject.event(step.name).emit(new Error('payload'), trace.length));
    else if (step.do === 'removeAllListeners')
      trace.push(instance.removeAllListeners(...step.args) === instance);
    else trace.push(instance[step.do](step.name, listeners[step.listener]!) === instance);
    trace.push(EMITTER_EVENTS.map(name => subject.event(name).listenerCount));
  }

  // A mock of an interface learns from `on` that it is an emitter, which throws an unheard error.
  instance.on('unused', () => {});
  for (const step of steps) {
    try {
      take(step);
    } catch (error) {
      trace.push(error);
    }
  }
  return trace;
}

function realEmitter(): Subject<EventEmitter> {
  const instance = new EventEmitter().setMaxListeners(0);
  return {
    instance,
    event: name => ({
      emit: (...args) => instance.emit(name, ...args),
      listenerCount: instance.listenerCount(name),
    }),
  };
}

const TARGET_EVENTS = ['a', 'a', 'a', 'b'];
const targetEvent = constantFrom(...TARGET_EVENTS);
const options = fc.oneof(
  constantFrom(undefined, true, false),
  record({ capture: fc.boolean(), once: fc.boolean(), passive: fc.boolean() }, { requiredKeys: [] }),
);
const targetStep = fc.oneof(
  {
    weight: 6,
    arbitrary: record({ do: constant('addEventListener'), name: targetEvent, listener, options }),
  },
  {
    weight: 3,
    arbitrary: record({ do: constant('removeEventListener'), name: targetEvent, listener, options }),
  },
  { weight: 4, arbitrary: record({ do: constant('emit'), name: targetEvent }) },
  record({ do: constant('abort'), signal: fc.nat(1) }),
  record({ do: constant('stop') }),
);
type TargetStep = typeof targetStep extends Arbitrary<infer Step> ? Step : never;
type Target = Pick<EventTarget, 'addEventListener' | 'removeEventListener'>;

function traceTarget({ steps, scripts }: Program<TargetStep>, subject: Subject<Target>) {
  const trace: unknown[] = [];
  const controllers = [new AbortController(), new AbortController()];
  setMaxListeners(0, ...controllers.map(({ signal }) => signal));
  let scriptsLeft = MOST_SCRIPTS;
  const listeners = scripts.map((script, id) => {
    function handleEvent(this: unknown, event: Event) {
      trace.push(['heard', id, this === (id % 2 ? listeners[id] : subject.instance)]);
      if (scriptsLeft-- > 0) for (const step of script) take(step, event);
    }
    return id % 2 ? { handleEvent } : handleEvent;
  });

  function take(step: TargetStep, current?: Event): void {
    if (step.do === 'emit') trace.push(subject.event(step.name).emit(new Event(step.name)));
    else if (step.do === 'abort') controllers[step.signal]!.abort();
    else if (step.do === 'stop') current?.stopImmediatePropagation();
    else {
      const { name, listener, options } = step;
      // Two listeners have a signal, always their own. With a choice of signals Node would be no judge: its
      // abort removes any equal listener, where the standard removes the one that was added with the signal.
      const signal = controllers[listener]?.signal;
      const given = signal
        ? { ...(typeof options === 'object' ? options : { capture: options }), signal }
        : options;
      subject.instance[step.do](name, listeners[listener]!, given);
    }
    trace.push(TARGET_EVENTS.map(name => subject.event(name).listenerCount));
  }

  for (const step of steps) take(step);
  return trace;
}

/**
 * Node's EventTarget, with exactly the two corrections where the mock follows the DOM standard instead:
 * capturing listeners run first, and a listener that is added during a dispatch does not run in it.
 */
function realTarget(): Subject<Target> {
  const instance = new EventTarget();
  const real = {
    add: instance.addEventListener.bind(instance),
    remove: instance.removeEventListener.bind(instance),
  };
  const fences = new Set<unknown>();

  // Capturing listeners go to an event type of their own, which is dispatched first.
  const typesOf = (name: string | symbol) => [`capturing ${String(name)}`, String(name)];
  const split =
    (method: Target['addEventListener']): Target['addEventListener'] =>
    (name, listener, options) => {
      const { capture, ...rest } = typeof options === 'object' ? options : { capture: options };
      method(typesOf(name)[capture ? 0 : 1]!, listener, rest);
    };
  Object.assign(instance, { addEventListener: split(real.add), removeEventListener: split(real.remove) });

  // New listeners go to the end, so a fence that is put there when the dispatch starts keeps them out.
  function dispatch(types: string[]) {
    const events = types.map(type => new Event(type));
    const finished = new Set<Event>();
    function fence(event: Event) {
      if (!events.includes(event)) return;
      finished.add(event);
      event.stopImmediatePropagation();
    }
    fences.add(fence);
    for (const type of types) real.add(type, fence);
    for (const event of events) {
      instance.dispatchEvent(event);
      if (!finished.has(event)) break;
    }
    for (const type of types) real.remove(type, fence);
  }

  setMaxListeners(0, instance);
  return {
    instance,
    event(name) {
      const { length } = typesOf(name).flatMap(type =>
        getEventListeners(instance, type).filter(found => !fences.has(found)),
      );
      return { emit: () => (dispatch(typesOf(name)), length > 0), listenerCount: length };
    },
  };
}

function subjectOf<Target>(double: Mock<Target>): Subject<Target> {
  return { instance: double.instance, event: name => double.event(name) as MockEvent };
}

describe.each(engines)('$adapter.name', engine => {
  test("a mock's events follow EventEmitter", UNTIMED, async () => {
    const agrees = fc.asyncProperty(
      programsOf(emitterStep),
      unarranged,
      fc.boolean(),
      (program, mode, isClass) =>
        releasing(engine.adapter, adapter => {
          const options = { adapter, unarranged: mode };
          const emitter = isClass ? mock(EventEmitter, options) : mock<EventEmitter>(options);
          expect(traceEmitter(program, subjectOf(emitter))).toEqual(traceEmitter(program, realEmitter()));
        }),
    );
    await fc.assert(agrees, settings(150));
  });

  test("a mock's events follow EventTarget", UNTIMED, async () => {
    const agrees = fc.asyncProperty(
      programsOf(targetStep),
      unarranged,
      fc.boolean(),
      (program, mode, isClass) =>
        releasing(engine.adapter, adapter => {
          const options = { adapter, unarranged: mode };
          const target = isClass ? mock(EventTarget, options) : mock<EventTarget>(options);
          expect(traceTarget(program, subjectOf(target))).toEqual(traceTarget(program, realTarget()));
        }),
    );
    await fc.assert(agrees, settings(150));
  });
});
