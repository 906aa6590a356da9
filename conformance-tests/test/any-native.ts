/** The mock of any engine. Tests call it in ways that its types forbid and JavaScript allows, such as `callsFake()`. */
// oxlint-disable-next-line typescript/no-explicit-any
export type AnyNative = any;
