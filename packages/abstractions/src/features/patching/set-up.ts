import { misuse } from '../../core/runtime/errors.ts';

const JEST_PATTERN = "'\\\\.[cm]?[jt]sx?$'";

/** Set on `globalThis` by the transform's hosts. */
export function isTransformOn(): boolean {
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
        `${user} needs the source transform of @semantic-mocking/intercept, which is not switched on.`,
        ['Install it, and add the line for your runner:', '', ...lines].join('\n'),
      );
}
