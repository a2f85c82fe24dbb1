import type { LongLike } from '../../../internal/arguments.js';

/** Turns an `int` into a `long`. A function, or an object with `applyAsLong`. */
export type IntToLongFunction = ((value: number) => LongLike) | { applyAsLong(value: number): LongLike };
