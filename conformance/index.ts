export { assertAgrees } from './assert.js';
export { check, type CheckOptions } from './check.js';
export type { DifferenceKind } from './compare.js';
export { InputError } from './errors.js';
export { formatReport, type CheckReport, type Difference, type ScenarioResult } from './report.js';
export type { SessionOptions } from './session.js';
export { fuzz, type FuzzOptions } from './fuzz/fuzz.js';
export { formatFuzzReport, type FuzzReport, type FuzzResult } from './fuzz/report.js';
