import { misuse } from '../../core/runtime/errors.ts';

const JEST_PATTERN = "'\\\\.[cm]?[jt]sx?$'";
const SHADOWED =
  'If Jest has the line already, an earlier entry of transform takes the files. Jest uses the first that matches.';

/** Why the files that matter are not rewritten, in the transform's words. */
export interface Fault {
  readonly problem: string;
  readonly remedy: string;
}

/** The meeting point at which the transform tells of a wrong set-up. */
interface SetUp {
  fault(): Fault | undefined;
  faultFor?(fn: Function): Fault | undefined;
}

const setUp = (): SetUp | undefined => Reflect.get(globalThis, '__semanticMockingSetUp') as SetUp | undefined;

export function requireTransform(user: string): void {
  if (!isTransformOn()) throw needsTransform(user);
  requireRightSetUp(user);
}

export function requireRightSetUp(user: string): void {
  const fault = setUp()?.fault();
  if (fault) throw misuse(`${user} needs the source transform, but ${fault.problem}.`, fault.remedy);
}

/** A loaded file that the transform should have rewritten, and that may call this function. */
export function fileNotRewritten(fn: Function): Fault | undefined {
  return setUp()?.faultFor?.(fn);
}

/** Set on `globalThis` by the transform's hosts. */
function isTransformOn(): boolean {
  return Reflect.get(globalThis, '__semanticMockingIntercept') === true;
}

/** Shows the line to add for each runner. */
export function needsTransform(user: string, { functions = false }: { functions?: boolean } = {}): Error {
  const option = functions ? 'functions: true' : '';
  const lines = [
    `  Vitest:     plugins: [intercept(${option && `{ ${option} }`})], with import { intercept } from '@semantic-mocking/intercept/vite'`,
    `  Jest:       transform: { ${JEST_PATTERN}: ['@semantic-mocking/intercept/jest', { transformer: 'ts-jest'${option && `, ${option}`} }] }`,
    '  node:test:  --import @semantic-mocking/intercept/register',
    '  Mocha:      --require @semantic-mocking/intercept/register',
  ];
  if (functions)
    lines.push(
      '',
      'For node:test and Mocha, also add to package.json: "semanticMockingIntercept": { "functions": true }',
    );
  return isTransformOn()
    ? misuse(
        `${user} needs the option ${option} of the source transform, which is on without it.`,
        ['Add it to the line for your runner:', '', ...lines].join('\n'),
      )
    : misuse(
        `${user} needs the source transform, which is not switched on.`,
        ['Add the line for your runner:', '', ...lines, '', SHADOWED].join('\n'),
      );
}
