import { toFunction } from '../../../internal/arguments.js';
import type { Comparator } from '../Comparator.js';
import type { MethodHolder } from '../../../internal/method-holder.js';

/** Combines two values into one of their type. A function, or an object with `apply`. */
export type BinaryOperator<T> = { call(left: T, right: T): T }['call'] | MethodHolder<{ apply(left: T, right: T): T }>;

/** Java's statics. `andThen` is on `BiFunction`. */
export const BinaryOperator = {
  /** Picks the value that comes first in `order`, and the left one in a tie. */
  minBy<T>(order: Comparator<T>): (left: T, right: T) => T {
    const compare = toFunction(order, 'compare');
    return (left, right) => (compare(left, right) <= 0 ? left : right);
  },

  /** Picks the value that comes last in `order`, and the left one in a tie. */
  maxBy<T>(order: Comparator<T>): (left: T, right: T) => T {
    const compare = toFunction(order, 'compare');
    return (left, right) => (compare(left, right) >= 0 ? left : right);
  },
};
