import { toDouble } from '../../../internal/arguments.js';
import { piped } from '../../../internal/functions/composition.js';

/** Turns a `double` into another. A function, or an object with `applyAsDouble`. */
export type DoubleUnaryOperator = ((value: number) => number) | { applyAsDouble(value: number): number };

/** Java's statics and default methods. A default method takes its receiver first. */
export const DoubleUnaryOperator = {
  /** Returns its argument. */
  identity(): (value: number) => number {
    return (value) => value;
  },

  /** Applies `operator`, then `after` to its result. */
  andThen(operator: DoubleUnaryOperator, after: DoubleUnaryOperator): (value: number) => number {
    return piped(operator, after, 'applyAsDouble', toDouble);
  },

  /** Applies `before`, then `operator` to its result. */
  compose(operator: DoubleUnaryOperator, before: DoubleUnaryOperator): (value: number) => number {
    return piped(before, operator, 'applyAsDouble', toDouble);
  },
};
