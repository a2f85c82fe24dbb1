import { toInt } from '../../../internal/arguments.js';
import { piped } from '../../../internal/functions/composition.js';

/** Turns an `int` into another. A function, or an object with `applyAsInt`. */
export type IntUnaryOperator = ((value: number) => number) | { applyAsInt(value: number): number };

/** Java's statics and default methods. A default method takes its receiver first. */
export const IntUnaryOperator = {
  /** Returns its argument. */
  identity(): (value: number) => number {
    return (value) => value;
  },

  /** Applies `operator`, then `after` to its result. */
  andThen(operator: IntUnaryOperator, after: IntUnaryOperator): (value: number) => number {
    return piped(operator, after, 'applyAsInt', toInt);
  },

  /** Applies `before`, then `operator` to its result. */
  compose(operator: IntUnaryOperator, before: IntUnaryOperator): (value: number) => number {
    return piped(before, operator, 'applyAsInt', toInt);
  },
};
