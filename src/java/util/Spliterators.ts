import { nonNull, toCount, toInt, wrongArgument, type LongLike } from '../../internal/arguments.js';
import { CONCURRENT, SIZED, SUBSIZED } from '../../internal/characteristics.js';
import { declareClass, hasMethod } from '../../internal/classes.js';
import { elementsOf, isCollection, type CollectionLike } from '../../internal/collection-arguments.js';
import type { MinimalIterator } from '../../internal/iteration.js';
import { ArraySpliterator, IteratorSpliterator, UNKNOWN_SIZE } from '../../internal/spliterators.js';
import { AbstractSpliterator as Base } from '../../internal/streams/AbstractSpliterator.js';
import { overRange } from '../../internal/streams/array-range.js';
import { SpliteratorIterator } from '../../internal/streams/SpliteratorIterator.js';
import type { Iterator } from './Iterator.js';
import type { Spliterator } from './Spliterator.js';

function overIterator<T>(
  iterator: MinimalIterator<T>,
  size: number,
  characteristics: number,
  sized: boolean,
): Spliterator<T> {
  if (!hasMethod(nonNull(iterator) as unknown, 'hasNext')) throw wrongArgument('an iterator with hasNext()', iterator);
  return new IteratorSpliterator({ iterator: () => iterator, size: () => size }, characteristics, sized);
}

/** Makes spliterators from arrays, collections and iterators, and iterators from spliterators. */
export class Spliterators {
  static {
    declareClass(this, 'java.util.Spliterators');
  }

  /** The base for a spliterator of your own, of objects or of numbers. Supply `tryAdvance`. */
  static readonly AbstractSpliterator = Base;

  private constructor() {}

  /** A spliterator with no elements. */
  static emptySpliterator<T>(): Spliterator<T> {
    return new ArraySpliterator<T>([], 0, 0, 0);
  }

  /** A spliterator with no `int` values. */
  static emptyIntSpliterator(): Spliterator<number> {
    return Spliterators.emptySpliterator();
  }

  /** A spliterator with no `long` values. */
  static emptyLongSpliterator(): Spliterator<bigint> {
    return Spliterators.emptySpliterator();
  }

  /** A spliterator with no `double` values. */
  static emptyDoubleSpliterator(): Spliterator<number> {
    return Spliterators.emptySpliterator();
  }

  /** A spliterator over an array or a collection. It is also `SIZED`, unless a collection is said to be `CONCURRENT`. */
  static spliterator<T>(source: CollectionLike<T>, characteristics: number): Spliterator<T>;
  /** A spliterator over an iterator that has `size` elements. It is also `SIZED`, unless it is `CONCURRENT`. */
  static spliterator<T>(iterator: MinimalIterator<T>, size: LongLike, characteristics: number): Spliterator<T>;
  /**
   * A spliterator over `from..to` of an array, the end excluded. It is also `SIZED`.
   * @throws ArrayIndexOutOfBoundsException if that is no range of the array.
   */
  static spliterator<T>(array: readonly T[], from: number, to: number, characteristics: number): Spliterator<T>;
  static spliterator<T>(source: unknown, ...args: LongLike[]): Spliterator<T> {
    const characteristics = toInt(args.at(-1));
    if (args.length === 2)
      return overIterator(source as Iterator<T>, toCount(args[0]), characteristics, !(characteristics & CONCURRENT));
    if (isCollection<T>(source)) return new IteratorSpliterator(source, characteristics);
    const array = Array.isArray(source) ? (source as T[]) : elementsOf(source as CollectionLike<T>);
    const [from, to] = args.length > 2 ? args.map(toInt) : [0, array.length];
    return overRange(array, from, to, characteristics);
  }

  /** A spliterator over an iterator. It is never `SIZED`. */
  static spliteratorUnknownSize<T>(iterator: MinimalIterator<T>, characteristics: number): Spliterator<T> {
    return overIterator(iterator, UNKNOWN_SIZE, toInt(characteristics) & ~(SIZED | SUBSIZED), false);
  }

  /** An iterator over `source`, which only reads. `hasNext` fetches one element ahead. */
  static iterator<T>(source: Spliterator<T>): Iterator<T> {
    return new SpliteratorIterator(nonNull(source));
  }
}

export declare namespace Spliterators {
  /** The base for a spliterator of your own. */
  type AbstractSpliterator<T> = Base<T>;
}
