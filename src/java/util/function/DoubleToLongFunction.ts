import type { LongLike } from '../../../internal/arguments.js';

/** Turns a `double` into a `long`. A function, or an object with `applyAsLong`. */
export type DoubleToLongFunction = ((value: number) => LongLike) | { applyAsLong(value: number): LongLike };
