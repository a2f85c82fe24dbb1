import { hasMethod, interfaceValue } from '../../internal/classes.js';
import {
  byDouble,
  byInt,
  byKey,
  byLong,
  naturalOrder,
  placingNulls,
  reversed,
  toChainable,
  type ChainableComparator,
} from '../../internal/functions/comparators.js';
import type { Function } from './function/Function.js';
import type { ToDoubleFunction } from './function/ToDoubleFunction.js';
import type { ToIntFunction } from './function/ToIntFunction.js';
import type { ToLongFunction } from './function/ToLongFunction.js';

/** Orders two values: negative if `left` comes first, positive if `right` does, else 0. A function, or an object with `compare`. */
export type Comparator<T> = { call(left: T, right: T): number }['call'] | { compare(left: T, right: T): number };

export declare namespace Comparator {
  /** What the statics return: a function that also has `compare`, `reversed` and the `thenComparing` family. */
  type Chainable<T> = ChainableComparator<T>;
}

/** Breaks the ties of `order` with `other`. A plain function counts as a comparator if it declares two parameters. */
function thenComparing<T>(order: Comparator<T>, other: Comparator<T>): Comparator.Chainable<T>;
/** Breaks the ties of `order` by a key, in the order of `keyOrder` or else in its natural order. */
function thenComparing<T, K>(
  order: Comparator<T>,
  key: Function<T, K>,
  keyOrder?: Comparator<K>,
): Comparator.Chainable<T>;
function thenComparing<T>(order: Comparator<T>, ...next: unknown[]): Comparator.Chainable<T> {
  return toChainable(order).thenComparing(...(next as [Comparator<T>]));
}

/**
 * Makes comparators. Java's default methods are here too, with the receiver first, since a plain function lacks them.
 * Each throws NullPointerException for a null function.
 *
 * @example
 * ```ts
 * import { Comparator } from 'juc-ts';
 *
 * const longestFirst = Comparator.comparing((word: string) => word.length).reversed();
 * ['a', 'ccc', 'bb'].sort(longestFirst); // ['ccc', 'bb', 'a']
 * ```
 */
export const Comparator = {
  ...interfaceValue<Comparator<unknown>>('Comparator', (value) => hasMethod(value, 'compare')),

  /** The natural order. It throws NullPointerException when it meets null. */
  naturalOrder<T>(): Comparator.Chainable<T> {
    return naturalOrder();
  },

  /** The opposite of the natural order. */
  reverseOrder<T>(): Comparator.Chainable<T> {
    return naturalOrder<T>().reversed();
  },

  /** Orders by a key, in the order of `keyOrder` or else in its natural order. */
  comparing<T, K = unknown>(key: Function<T, K>, ...keyOrder: [keyOrder?: Comparator<K>]): Comparator.Chainable<T> {
    return byKey(key, keyOrder);
  },

  /** Orders by an `int` key. */
  comparingInt<T>(key: ToIntFunction<T>): Comparator.Chainable<T> {
    return byInt(key);
  },

  /** Orders by a `long` key. */
  comparingLong<T>(key: ToLongFunction<T>): Comparator.Chainable<T> {
    return byLong(key);
  },

  /** Orders by a `double` key, with -0 before 0 and NaN last. */
  comparingDouble<T>(key: ToDoubleFunction<T>): Comparator.Chainable<T> {
    return byDouble(key);
  },

  /** Puts null first, and leaves other values to `order`. If that is null, they all tie. */
  nullsFirst<T>(order: Comparator<T> | null): Comparator.Chainable<T | null> {
    return placingNulls(-1, order);
  },

  /** Puts null last, and leaves other values to `order`. If that is null, they all tie. */
  nullsLast<T>(order: Comparator<T> | null): Comparator.Chainable<T | null> {
    return placingNulls(1, order);
  },

  /** The opposite of `order`. */
  reversed<T>(order: Comparator<T>): Comparator.Chainable<T> {
    return reversed(order);
  },

  thenComparing,

  /** Breaks the ties of `order` by an `int` key. */
  thenComparingInt<T>(order: Comparator<T>, key: ToIntFunction<T>): Comparator.Chainable<T> {
    return toChainable(order).thenComparingInt(key);
  },

  /** Breaks the ties of `order` by a `long` key. */
  thenComparingLong<T>(order: Comparator<T>, key: ToLongFunction<T>): Comparator.Chainable<T> {
    return toChainable(order).thenComparingLong(key);
  },

  /** Breaks the ties of `order` by a `double` key. */
  thenComparingDouble<T>(order: Comparator<T>, key: ToDoubleFunction<T>): Comparator.Chainable<T> {
    return toChainable(order).thenComparingDouble(key);
  },
};
