import type { LongLike } from '../../../internal/arguments.js';

/** Turns a value into a `long`. A function, or an object with `applyAsLong`. */
export type ToLongFunction<T> = ((value: T) => LongLike) | { applyAsLong(value: T): LongLike };
