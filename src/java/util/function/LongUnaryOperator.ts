import { toLong, type LongLike } from '../../../internal/arguments.js';
import { piped } from '../../../internal/functions/composition.js';

/** Turns a `long` into another. A function, or an object with `applyAsLong`. */
export type LongUnaryOperator = ((value: bigint) => LongLike) | { applyAsLong(value: bigint): LongLike };

/** Java's statics and default methods. A default method takes its receiver first. */
export const LongUnaryOperator = {
  /** Returns its argument. */
  identity(): (value: bigint) => bigint {
    return (value) => value;
  },

  /** Applies `operator`, then `after` to its result. */
  andThen(operator: LongUnaryOperator, after: LongUnaryOperator): (value: bigint) => bigint {
    return piped(operator, after, 'applyAsLong', toLong);
  },

  /** Applies `before`, then `operator` to its result. */
  compose(operator: LongUnaryOperator, before: LongUnaryOperator): (value: bigint) => bigint {
    return piped(before, operator, 'applyAsLong', toLong);
  },
};
