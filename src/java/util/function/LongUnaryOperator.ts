import type { LongLike } from '../../../internal/arguments.js';

/** Turns a `long` into another. A function, or an object with `applyAsLong`. */
export type LongUnaryOperator = ((value: bigint) => LongLike) | { applyAsLong(value: bigint): LongLike };
