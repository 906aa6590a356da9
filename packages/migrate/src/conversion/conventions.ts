/** The lint rules with types that object to right conversions, as by taking a selector for code that runs. */
export const MISREADING_RULES = [
  'no-confusing-void-expression',
  'no-unnecessary-type-assertion',
  'no-unsafe-argument',
  'no-unsafe-assignment',
  'no-unsafe-return',
  'promise-function-async',
  'unbound-method',
] as const;

/** Without its plugin's prefix. */
export type MisreadingRule = (typeof MISREADING_RULES)[number];

/** What the project's compiler, formatter, linter and packages demand of new code. */
export interface Conventions {
  /** `inline` is `import { mock, type Mock }`, and `separate` has an `import type` of its own. */
  readonly typeImports: 'inline' | 'separate';
  /** What imports must be sorted by, if anything: their first name, or the module. */
  readonly importOrder: 'name' | 'module' | undefined;
  /** Capitals come first, as in `{ type Mock, arg }`. */
  readonly sortsCapitalsFirst: boolean;
  /** A blank line parts the imports of packages from the project's own. */
  readonly groupsImports: boolean;
  /** `events` is sorted among the packages, and only `node:events` stands apart. */
  readonly sortsBareBuiltIns: boolean;
  readonly sortsKeys: boolean;
  /** Prettier will lay out the new code. */
  readonly hasPrettier: boolean;
  readonly refusesOneLetterNames: boolean;
  readonly refusesShadowing: boolean;
  /** By their full names. */
  readonly misreadingRules: ReadonlyMap<string, MisreadingRule>;
  /** A lint rule that wants an assertion in each test, and does not know `verify` for one. */
  readonly assertionRule: AssertionRule | undefined;
  /** Another package makes stubs with sinon, which `sinon.restore()` has to reach. */
  readonly sharesSinon: boolean;
}

/** Such as `jest/expect-expect`. */
export interface AssertionRule {
  readonly name: string;
  readonly isError: boolean;
  /** The rule's options, with verifications among the assertions. */
  readonly mendedOptions: object;
}

export const NO_CONVENTIONS: Conventions = {
  typeImports: 'inline',
  importOrder: undefined,
  sortsCapitalsFirst: false,
  groupsImports: false,
  sortsBareBuiltIns: false,
  sortsKeys: false,
  hasPrettier: false,
  refusesOneLetterNames: false,
  refusesShadowing: false,
  misreadingRules: new Map(),
  assertionRule: undefined,
  sharesSinon: false,
};
