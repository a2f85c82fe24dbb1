import type { LongLike } from '../../../internal/arguments.js';

/** Combines a `long` with another. A function, or an object with `applyAsLong`. */
export type LongBinaryOperator =
  ((left: bigint, right: bigint) => LongLike) | { applyAsLong(left: bigint, right: bigint): LongLike };
