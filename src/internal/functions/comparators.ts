// Comparators that are functions and also carry Java's methods. The methods are own properties of each function, so
// that it stays an ordinary function, and a comparator that chains in a way of its own overwrites them.
import type { Comparator } from '../../java/util/Comparator.js';
import type { Function } from '../../java/util/function/Function.js';
import type { ToDoubleFunction } from '../../java/util/function/ToDoubleFunction.js';
import type { ToIntFunction } from '../../java/util/function/ToIntFunction.js';
import type { ToLongFunction } from '../../java/util/function/ToLongFunction.js';
import { IllegalArgumentException } from '../../java/lang/IllegalArgumentException.js';
import { nonNull, toDouble, toFunction, toInt, toLong } from '../arguments.js';
import { hasMethod } from '../classes.js';
import { canonical } from '../equality.js';
import { hashOf } from '../hash.js';
import { compareComparables, compareNatural, compareNumbers } from '../order.js';

/** A comparator that can be called as a function, and that has Java's methods. */
export interface ChainableComparator<T> {
  /** Negative if `left` comes first, positive if `right` does, else 0. */
  (left: T, right: T): number;
  /** Negative if `left` comes first, positive if `right` does, else 0. */
  compare(left: T, right: T): number;
  /** The opposite order. */
  reversed(): ChainableComparator<T>;
  /** Breaks ties with `other`. A plain function counts as a comparator if it declares two parameters. */
  thenComparing(other: Comparator<T>): ChainableComparator<T>;
  /** Breaks ties by a key, in the order of `keyOrder` or else in its natural order. */
  thenComparing<K>(key: Function<T, K>, keyOrder?: Comparator<K>): ChainableComparator<T>;
  /** Breaks ties by an `int` key. */
  thenComparingInt(key: ToIntFunction<T>): ChainableComparator<T>;
  /** Breaks ties by a `long` key. */
  thenComparingLong(key: ToLongFunction<T>): ChainableComparator<T>;
  /** Breaks ties by a `double` key. */
  thenComparingDouble(key: ToDoubleFunction<T>): ChainableComparator<T>;
}

type Compare<T> = (left: T, right: T) => number;

const REVERSES = Symbol('reverses');

let natural: ChainableComparator<unknown> | undefined;

/** Gives Java's methods to `compare`, which must be a function that nobody else holds. */
function chainable<T>(compare: Compare<T>, overrides?: object): ChainableComparator<T> {
  const self: ChainableComparator<T> = Object.assign(
    compare,
    {
      compare,
      reversed: () => opposite(self),
      thenComparing: (next: unknown, ...keyOrder: unknown[]) => thenComparing(self, tieBreaker<T>(next, keyOrder)),
      thenComparingInt: (key: ToIntFunction<T>) => self.thenComparing(byInt(key)),
      thenComparingLong: (key: ToLongFunction<T>) => self.thenComparing(byLong(key)),
      thenComparingDouble: (key: ToDoubleFunction<T>) => self.thenComparing(byDouble(key)),
    },
    overrides,
  );
  return self;
}

/** The one comparator for the natural order. Its `reversed()` is always the same object too. */
export function naturalOrder<T>(): ChainableComparator<T> {
  if (!natural) {
    natural = chainable((left, right) => compareComparables(canonical(left), canonical(right)));
    const reverse = opposite(natural);
    natural.reversed = () => reverse;
  }
  return natural;
}

/** `Collections.reverseOrder(order)`. It swaps the arguments, and equals any other reversal of an equal comparator. */
export function opposite<T>(order: Comparator<T>): ChainableComparator<T> {
  const compare = toFunction(order, 'compare');
  return chainable((left, right) => compare(right, left), {
    [REVERSES]: order,
    reversed: () => toChainable(order),
    equals(other: { [REVERSES]?: unknown } | null): boolean {
      const theirs = other?.[REVERSES];
      return theirs === order || (theirs !== undefined && hasMethod(order, 'equals') && order.equals(theirs) === true);
    },
    hashCode: () => hashOf(order) ^ (1 << 31),
  });
}

/** `order.reversed()`, for any form of comparator. */
export function reversed<T>(order: Comparator<T>): ChainableComparator<T> {
  return hasMethod(order, 'thenComparingInt') ? (order as ChainableComparator<T>).reversed() : opposite(order);
}

/** The opposite of a comparator parameter, where `null` means the natural order. */
export function reverseOrder<T>(order: Comparator<T> | null | undefined): ChainableComparator<T> {
  return reversed(order ?? naturalOrder<T>());
}

/** `order` itself if it has Java's methods, and else a comparator that has them and asks it. */
export function toChainable<T>(order: Comparator<T>): ChainableComparator<T> {
  if (hasMethod(order, 'thenComparingInt')) return order as ChainableComparator<T>;
  const compare = toFunction(order, 'compare');
  return chainable((left, right) => compare(left, right));
}

function thenComparing<T>(first: Compare<T>, second: Comparator<T>): ChainableComparator<T> {
  const compare = toFunction(second, 'compare');
  return chainable((left, right) => first(left, right) || compare(left, right));
}

/** Tells the overloads of `thenComparing` apart. */
function tieBreaker<T>(next: unknown, keyOrder: unknown[]): Comparator<T> {
  if (keyOrder.length > 0) return byKey(next as Function<T, unknown>, keyOrder as [Comparator<unknown>]);
  if (hasMethod(nonNull(next), 'compare')) return next as Comparator<T>;
  if (typeof next === 'function' && next.length !== 1) {
    if (next.length > 1) return next as Comparator<T>;
    throw new IllegalArgumentException('thenComparing needs a function that declares one parameter (a key) or two');
  }
  return byKey(next as Function<T, unknown>, []);
}

function comparingBy<T, K>(
  key: (value: T) => unknown,
  take: (key: unknown) => K,
  compare: Compare<K>,
): ChainableComparator<T> {
  return chainable<T>((left, right) => compare(take(key(left)), take(key(right))));
}

/** Orders by a key: with the comparator in `keyOrder`, or naturally if that is empty. */
export function byKey<T, K>(key: Function<T, K>, keyOrder: [Comparator<K>?]): ChainableComparator<T> {
  const compare = keyOrder.length > 0 ? toFunction(keyOrder[0]!, 'compare') : compareNatural;
  return comparingBy(toFunction(key, 'apply'), canonical as (key: unknown) => K, compare);
}

/** Orders by an `int` key. */
export function byInt<T>(key: ToIntFunction<T>): ChainableComparator<T> {
  return comparingBy(toFunction(key, 'applyAsInt'), (value) => toInt(nonNull(value)), compareNumbers);
}

/** Orders by a `long` key. */
export function byLong<T>(key: ToLongFunction<T>): ChainableComparator<T> {
  return comparingBy(toFunction(key, 'applyAsLong'), (value) => toLong(nonNull(value)), compareNumbers);
}

/** Orders by a `double` key, with -0 before 0 and NaN last. */
export function byDouble<T>(key: ToDoubleFunction<T>): ChainableComparator<T> {
  return comparingBy(
    toFunction(key, 'applyAsDouble'),
    (value) => toDouble(nonNull(value)),
    (left, right) => compareNumbers(left, right) || compareNumbers(1 / left, 1 / right),
  );
}

/** Puts null first (`side` -1) or last (1), and leaves other values to `order`. Without one, they all tie. */
export function placingNulls<T>(side: number, order: Comparator<T> | null | undefined): ChainableComparator<T | null> {
  const compare = order == null ? () => 0 : toFunction(order, 'compare');
  return chainable<T | null>(
    (left, right) => (left == null ? (right == null ? 0 : side) : right == null ? -side : compare(left, right)),
    {
      reversed: () => placingNulls(-side, order && reversed(order)),
      // Observed: a tie-breaker is never asked about two nulls.
      thenComparing: (next: unknown, ...keyOrder: unknown[]) =>
        placingNulls(side, thenComparing(compare, tieBreaker<T>(next, keyOrder))),
    },
  );
}
