import type { LongLike } from '../../../internal/arguments.js';

/** Turns two values into a `long`. A function, or an object with `applyAsLong`. */
export type ToLongBiFunction<T, U> =
  ((first: T, second: U) => LongLike) | { applyAsLong(first: T, second: U): LongLike };
