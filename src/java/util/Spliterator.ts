import * as characteristics from '../../internal/characteristics.js';
import { hasMethod, interfaceValue } from '../../internal/classes.js';
import type { Comparator } from './Comparator.js';
import type { Consumer } from './function/Consumer.js';

/** A traversal that can hand part of its elements to another, and that describes its source. Streams read from one. */
export interface Spliterator<T> {
  /** Gives the next element to `action`. Returns false if there is none. */
  tryAdvance(action: Consumer<T>): boolean;
  /** Gives each element that is left to `action`. */
  forEachRemaining(action: Consumer<T>): void;
  /** Hands some of the elements over to a new spliterator, or returns `null`. */
  trySplit(): Spliterator<T> | null;
  /** About how many elements are left; 2^63 if that is unknown. */
  estimateSize(): number;
  /** How many elements are left if this spliterator is `SIZED`, else -1. */
  getExactSizeIfKnown(): number;
  /** The bits, such as `Spliterator.ORDERED`, that describe the source. */
  characteristics(): number;
  /** Whether all of these bits are among the {@link characteristics}. */
  hasCharacteristics(characteristics: number): boolean;
  /**
   * The order of a `SORTED` source; `null` for the natural order.
   * @throws IllegalStateException if the source is not sorted.
   */
  getComparator(): Comparator<T> | null;
}

export declare namespace Spliterator {
  /** A spliterator over `int` values. */
  type OfInt = Spliterator<number>;
  /** A spliterator over `long` values. */
  type OfLong = Spliterator<bigint>;
  /** A spliterator over `double` values. */
  type OfDouble = Spliterator<number>;
}

/** The characteristics. It also supports `instanceof`, which holds for any object with `tryAdvance`. */
export const Spliterator = {
  ...interfaceValue<Spliterator<unknown>>('Spliterator', (value) => hasMethod(value, 'tryAdvance')),
  /** The elements come in a defined order. */
  ORDERED: characteristics.ORDERED,
  /** No two elements are equal. */
  DISTINCT: characteristics.DISTINCT,
  /** The elements come sorted. */
  SORTED: characteristics.SORTED,
  /** The estimated size is exact. */
  SIZED: characteristics.SIZED,
  /** No element is null. */
  NONNULL: characteristics.NONNULL,
  /** The source cannot change. */
  IMMUTABLE: characteristics.IMMUTABLE,
  /** The source may change during the traversal. */
  CONCURRENT: characteristics.CONCURRENT,
  /** The parts split off are `SIZED` too. */
  SUBSIZED: characteristics.SUBSIZED,
} as const;
