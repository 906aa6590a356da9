export type { NativeDriver } from './native-driver.ts';
export { runConformance, type ConformanceOptions, type Register } from './run.ts';
