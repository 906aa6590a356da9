import { isDouble, modelOf, type Double } from '../model/double.ts';
import { inLibrary } from '../runtime/boundary.ts';
import { isObject } from '../runtime/builtins.ts';
import { misuse, VerificationError } from '../runtime/errors.ts';
import { format, formatInLines, formatList } from '../values/format.ts';
import { originalOf } from '../values/kept.ts';
import { disagreement, type Tolerance } from './agreement.ts';
import { GeneratedValues } from './generated.ts';
import { calledBack, formatSettled, hasValue, settle, settledByMock, type Settled } from './outcomes.ts';
import { accessOnReal, stepsOf, type Counterparts, type ReplayStep } from './steps.ts';

/** Two answers that differ, and lines that say more. */
interface Drift {
  readonly mocked: Settled;
  readonly real: Settled | undefined;
  readonly notes: string[];
}

/** Makes the recorded calls again on `real`, one after the other, and fails at the first that it answers otherwise. */
export async function verifyAgainst(
  root: Double,
  real: unknown,
  fields: Omit<Tolerance, 'values'>,
): Promise<void> {
  const tolerance = { ...fields, values: inLibrary(verifyAgainst, () => new GeneratedValues()) };
  const steps = inLibrary(verifyAgainst, () => (requireReal(root, real), stepsOf(root)));
  const counterparts: Counterparts = new Map([[root, real]]);
  for (const [index, step] of steps.entries()) {
    const args = inLibrary(verifyAgainst, () => tolerance.values.translate(step.args));
    // oxlint-disable-next-line no-await-in-loop
    const drift = await replay({ ...step, args }, root, counterparts, tolerance);
    if (drift && args !== step.args)
      drift.notes.push(`with the generated values, the real one got (${formatList(args)})`);
    if (drift)
      throw inLibrary(verifyAgainst, () => failure(root, `${index + 1} of ${steps.length}`, step, drift));
  }
}

async function replay(
  step: ReplayStep,
  root: Double,
  counterparts: Counterparts,
  tolerance: Tolerance,
): Promise<Drift | undefined> {
  const { call, kind, member, text } = step;
  const mocked = await settledByMock(call);
  let receive!: (args: unknown[]) => void;
  const received = new Promise<unknown[]>(resolve => (receive = resolve));
  const access = accessOnReal(step, counterparts, (...args: unknown[]) => {
    receive(args);
    // As a transaction's work, it ends as it did for the mock.
    if (call.outcome === 'threw') throw call.result;
    return call.result;
  });
  if (typeof access === 'string') return { mocked, real: undefined, notes: [access] };
  const real = await settle(access);
  const compare = (a: Settled, b: Settled): Drift | undefined =>
    inLibrary(verifyAgainst, () => {
      const notes = disagreement(a, b, tolerance, text) ?? selfNotes(root, counterparts.get(root), a, b);
      return notes && { mocked: a, real: b, notes };
    });

  const model = modelOf(originalOf(mocked.value));
  if (isDouble(model) && model !== root) counterparts.set(model, originalOf(real.value));
  // A member that is named gives the generated value itself, as `create(): Id` does.
  const isGenerated = tolerance.generated.has(member.key) && hasValue(real) && mocked.how === real.how;
  if (isGenerated) tolerance.values.note(originalOf(mocked.value), originalOf(real.value));
  const isSkipped = isGenerated || (kind === 'read' && tolerance.ignored.has(member.key));
  const drift = isSkipped ? undefined : compare(mocked, real);
  const passed = call.ranCallback?.args;
  return drift ?? (passed && compare(await calledBack(passed), await calledBack(received)));
}

function requireReal(root: Double, real: unknown): void {
  const { patches } = root.real ?? {};
  const isPatched = patches && !patches.isRestored && patches.covers(real);
  if (isObject(real) && !modelOf(real) && !isPatched) return;
  throw misuse(
    `verifyAgainst needs the real dependency, but got ${isPatched ? 'an object that this mock has patched' : format(real, 80)}.`,
    isPatched ? 'Call restore() first.' : 'Pass a real object, in the state that the arrangements describe.',
  );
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

function failure(root: Double, place: string, { text }: ReplayStep, { mocked, real, notes }: Drift): Error {
  const lines = [
    `Expected the real ${root.label} to answer as its mock did, but it differs at call ${place}.`,
    '',
    text,
    `  the mock ${formatSettled(mocked)}`,
    ...(real ? [`  the real one ${formatSettled(real)}`] : []),
    ...notes.map(note => `  ${note}`),
  ];
  return new VerificationError(lines.join('\n'), {
    expected: formatSettled(mocked, formatInLines),
    actual: real ? formatSettled(real, formatInLines) : 'no method',
    cause: real?.how === 'threw' || real?.how === 'rejected with' ? real.value : undefined,
  });
}
