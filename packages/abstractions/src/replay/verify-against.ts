import { undecided } from '../matching/arguments.ts';
import { channelsOf, membersUnder } from '../model/children.ts';
import { isDouble, modelOf, type Double } from '../model/double.ts';
import { inLibrary } from '../runtime/boundary.ts';
import { isClass, isObject } from '../runtime/builtins.ts';
import { misuse, VerificationError } from '../runtime/errors.ts';
import { SELF } from '../selection/pattern.ts';
import { asItWas } from '../values/as-it-was.ts';
import { format } from '../values/format.ts';
import { isKept, isSummary, originalOf, Recall } from '../values/kept.ts';
import { byOrder, type Occurrence } from '../verification/search.ts';
import { disagreement, formatSettled, settle, settledByMock, type Settled } from './outcomes.ts';

interface Replayed extends Occurrence {
  readonly args: readonly unknown[];
}

/** Makes the recorded calls again on `real`, one after the other, and fails at the first that it answers otherwise. */
export async function verifyAgainst(
  root: Double,
  real: unknown,
  ignored: ReadonlySet<PropertyKey>,
): Promise<void> {
  const steps = inLibrary(verifyAgainst, () => prepare(root, real));
  /** The real object that each double stands for. */
  const counterparts = new Map<Double, unknown>([[root, real]]);

  for (const [index, step] of steps.entries()) {
    const { channel, call } = step;
    // oxlint-disable-next-line no-await-in-loop
    const mocked = await settledByMock(call);
    // oxlint-disable-next-line no-await-in-loop
    const answered = await settle(() => perform(step, counterparts));
    inLibrary(verifyAgainst, () => {
      const text = channel.describe(call.args, 160);
      const isIgnored = channel.kind === 'read' && ignored.has(channel.member.key);
      const notes = isIgnored
        ? undefined
        : (disagreement(mocked, answered, ignored, text) ?? selfNotes(root, real, mocked, answered));
      if (notes) throw drift(root, `${index + 1} of ${steps.length}`, text, [mocked, answered], notes);
      const model = modelOf(originalOf(mocked.value));
      if (isDouble(model) && model !== root) counterparts.set(model, originalOf(answered.value));
    });
  }
}

/** All arguments are fixed first, so that what the real one does to them is not taken for the tested code's change. */
function prepare(root: Double, real: unknown): Replayed[] {
  requireReal(root, real);
  const occurrences = membersUnder(root)
    .flatMap(channelsOf)
    .flatMap(channel => channel.calls().map(call => ({ channel, call })))
    .sort(byOrder);
  if (!occurrences.some(({ channel }) => channel.kind === 'call')) {
    throw misuse(
      `${root.label} has recorded no call, so there is nothing to check against the real one.`,
      'Run the tested code on the mock first, and call verifyAgainst before the calls are cleared.',
    );
  }
  const recall = new Recall();
  return occurrences.map(({ channel, call }) => {
    const text = channel.describe(call.args, 120);
    if (call.outcome === 'running')
      throw misuse(`${text} is still running.`, 'Call verifyAgainst once the tested code has ended.');
    const refuse = (source: object): never => {
      throw undecided({ lost: [source] }, text);
    };
    const args = call.args.map(kept => {
      const cannotBeCopied =
        isKept(kept) && (isSummary(kept) || kept.type.hiddenState !== 'none') && !modelOf(kept.source);
      return cannotBeCopied && recall.hasChanged(kept) ? refuse(kept.source) : asItWas(kept, recall, refuse);
    });
    return { channel, call, args };
  });
}

function requireReal(root: Double, real: unknown): void {
  const { patches } = root.real ?? {};
  const isPatched =
    patches &&
    !patches.isRestored &&
    (real === patches.target || Object.prototype.isPrototypeOf.call(patches.target, real as object));
  if (isObject(real) && !modelOf(real) && !isPatched) return;
  throw misuse(
    `verifyAgainst needs the real dependency, but got ${isPatched ? 'an object that this mock has patched' : format(real, 80)}.`,
    isPatched ? 'Call restore() first.' : 'Pass a real object, in the state that the arrangements describe.',
  );
}

function perform({ channel, args }: Replayed, counterparts: Map<Double, unknown>): unknown {
  const { double, key } = channel.member;
  const owner = counterpartOf(double, counterparts) as Record<PropertyKey, unknown>;
  const realArgs = args.map(value =>
    counterparts.has(modelOf(value) as Double) ? counterparts.get(modelOf(value) as Double) : value,
  );
  if (channel.kind === 'read') return owner[key];
  if (channel.kind === 'write') return void (owner[key] = realArgs[0]);
  const fn = key === SELF ? owner : owner[key];
  if (typeof fn !== 'function')
    throw new TypeError(`The real one has ${format(fn, 40)} where the mock has a method.`);
  return isClass(fn)
    ? Reflect.construct(fn, realArgs)
    : Reflect.apply(fn, key === SELF ? undefined : owner, realArgs);
}

/** A deep mock does not record the reads that lead to a child. A call that led to one may have been cleared. */
function counterpartOf(double: Double, counterparts: Map<Double, unknown>): unknown {
  if (counterparts.has(double)) return counterparts.get(double);
  const { member, args } = double.origin!;
  const owner = counterpartOf(member.double, counterparts) as Record<PropertyKey, unknown>;
  return args ? (owner[member.key] as Function).apply(owner, args.map(originalOf)) : owner[member.key];
}

/** A mock that gives itself claims that the real one does, or at least one of its kind, as an immutable builder does. */
function selfNotes(root: Double, real: unknown, mocked: Settled, answered: Settled): string[] | undefined {
  if (modelOf(originalOf(mocked.value)) !== root) return undefined;
  const answer = originalOf(answered.value) as object;
  const prototype = Reflect.getPrototypeOf(real as object);
  const isOfItsKind =
    answer === real || (prototype !== Object.prototype && Reflect.getPrototypeOf(answer) === prototype);
  return isOfItsKind ? undefined : ['the mock gave itself, and the real one something else'];
}

function drift(
  root: Double,
  place: string,
  call: string,
  [mocked, real]: [Settled, Settled],
  notes: string[],
): Error {
  const lines = [
    `Expected the real ${root.label} to answer as its mock did, but it differs at call ${place}.`,
    '',
    call,
    `  the mock ${formatSettled(mocked)}`,
    `  the real one ${formatSettled(real)}`,
    ...notes.map(note => `  ${note}`),
  ];
  const cause = real.how === 'threw' || real.how === 'rejected with' ? real.value : undefined;
  return new VerificationError(lines.join('\n'), {
    expected: formatSettled(mocked, 2000),
    actual: formatSettled(real, 2000),
    cause,
  });
}
