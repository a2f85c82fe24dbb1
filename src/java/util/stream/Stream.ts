import type { LongLike } from '../../../internal/arguments.js';
import type { InterfaceValue } from '../../../internal/classes.js';
import type { CommonStream, Emitter, StreamBuilder } from '../../../internal/streams/interfaces.js';
import { streamOfAtMostOne } from '../../../internal/streams/Pipeline.js';
import { streamStatics } from '../../../internal/streams/sources.js';
import type { Comparator } from '../Comparator.js';
import type { BiConsumer } from '../function/BiConsumer.js';
import type { BiFunction } from '../function/BiFunction.js';
import type { BinaryOperator } from '../function/BinaryOperator.js';
import type { Function } from '../function/Function.js';
import type { IntFunction } from '../function/IntFunction.js';
import type { Predicate } from '../function/Predicate.js';
import type { Supplier } from '../function/Supplier.js';
import type { ToDoubleFunction } from '../function/ToDoubleFunction.js';
import type { ToIntFunction } from '../function/ToIntFunction.js';
import type { ToLongFunction } from '../function/ToLongFunction.js';
import type { UnaryOperator } from '../function/UnaryOperator.js';
import type { List } from '../List.js';
import type { Optional } from '../Optional.js';
import type { Collector } from './Collector.js';
import type { DoubleStream } from './DoubleStream.js';
import type { IntStream } from './IntStream.js';
import type { LongStream } from './LongStream.js';

/**
 * A lazy sequence of operations over elements, which can be used once. A parallel stream runs in sequence.
 *
 * @example
 * ```ts
 * import { Stream } from 'juc-ts';
 *
 * Stream.of('pear', 'fig', 'plum').filter((word) => word.length > 3).sorted().toArray(); // ['pear', 'plum']
 * ```
 */
export interface Stream<T> extends CommonStream<T, Stream<T>, Optional<T>> {
  /** Keeps the elements that `predicate` accepts, and narrows their type. */
  filter<S extends T>(predicate: (element: T) => element is S): Stream<S>;
  /** Keeps the elements that `predicate` accepts. */
  filter(predicate: Predicate<T>): Stream<T>;
  /** Replaces each element with what `mapper` makes of it. */
  map<R>(mapper: Function<T, R>): Stream<R>;
  /** Replaces each element with an `int`. Any other result of `mapper` is an IllegalArgumentException. */
  mapToInt(mapper: ToIntFunction<T>): IntStream;
  /** Replaces each element with a `long`, which `mapper` may give as a whole number or a bigint. */
  mapToLong(mapper: ToLongFunction<T>): LongStream;
  /** Replaces each element with a `double`. */
  mapToDouble(mapper: ToDoubleFunction<T>): DoubleStream;
  /** Replaces each element with those of the stream that `mapper` makes, which it then closes. Null counts as empty. */
  flatMap<R>(mapper: Function<T, Stream<R> | null>): Stream<R>;
  /** {@link flatMap}, with streams of `int`. */
  flatMapToInt(mapper: Function<T, IntStream | null>): IntStream;
  /** {@link flatMap}, with streams of `long`. */
  flatMapToLong(mapper: Function<T, LongStream | null>): LongStream;
  /** {@link flatMap}, with streams of `double`. */
  flatMapToDouble(mapper: Function<T, DoubleStream | null>): DoubleStream;
  /** Replaces each element with whatever `mapper` emits for it. */
  mapMulti<R>(mapper: BiConsumer<T, Emitter<R>>): Stream<R>;
  /** {@link mapMulti}, emitting `int` values. */
  mapMultiToInt(mapper: BiConsumer<T, Emitter<number>>): IntStream;
  /** {@link mapMulti}, emitting `long` values. */
  mapMultiToLong(mapper: BiConsumer<T, Emitter<LongLike>>): LongStream;
  /** {@link mapMulti}, emitting `double` values. */
  mapMultiToDouble(mapper: BiConsumer<T, Emitter<number>>): DoubleStream;
  /** Sorts by `order`, or else naturally; ties keep their order. It takes all elements in before it passes one on. */
  sorted(order?: Comparator<T>): Stream<T>;
  /** The elements, in a new array, or in the one that `generator` makes for their number. */
  toArray(generator?: IntFunction<(T | null)[]>): T[];
  /** The elements, in a list that cannot change. It may hold null. */
  toList(): List<T>;
  /**
   * Folds the elements from the left, starting with the first.
   * @throws NullPointerException if the result is null.
   */
  reduce(operator: BinaryOperator<T>): Optional<T>;
  /** Folds the elements from the left, starting with `identity`. */
  reduce(identity: T, operator: BinaryOperator<T>): T;
  /** Folds the elements into another type, starting with `identity`. `combiner` is never called. */
  reduce<U>(identity: U, accumulator: BiFunction<U, T, U>, combiner: BinaryOperator<U>): U;
  /** What `collector` makes of the elements. */
  collect<R, A>(collector: Collector<T, A, R>): R;
  /** Adds each element to the container that `supplier` makes. `combiner` is never called. */
  collect<R>(supplier: Supplier<R>, accumulator: BiConsumer<R, T>, combiner: BiConsumer<R, R>): R;
  /**
   * The first of the least elements, if there is one.
   * @throws NullPointerException if it is null.
   */
  min(order: Comparator<T>): Optional<T>;
  /**
   * The first of the greatest elements, if there is one.
   * @throws NullPointerException if it is null.
   */
  max(order: Comparator<T>): Optional<T>;
}

export declare namespace Stream {
  /** Gathers elements for a stream. */
  type Builder<T> = StreamBuilder<T, Stream<T>>;
}

interface Statics extends InterfaceValue<Stream<unknown>> {
  /** A new builder. */
  builder<T>(): Stream.Builder<T>;
  /** A stream with no elements. */
  empty<T>(): Stream<T>;
  /** A stream that reads `elements` when it runs. For a stream of one array, use {@link ofNullable}. */
  of<T>(elements: readonly T[]): Stream<T>;
  /** A stream of the arguments. */
  of<T>(...elements: T[]): Stream<T>;
  /** A stream of `element`, or an empty one if that is null. */
  ofNullable<T>(element: T | null | undefined): Stream<T>;
  /** An endless stream: `seed`, `next(seed)`, `next(next(seed))` and so on. */
  iterate<T>(seed: T, next: UnaryOperator<T>): Stream<T>;
  /** `seed`, `next(seed)` and so on, ending before the first that `hasNext` rejects. */
  iterate<T>(seed: T, hasNext: Predicate<T>, next: UnaryOperator<T>): Stream<T>;
  /** An endless stream of what `supplier` gives. */
  generate<T>(supplier: Supplier<T>): Stream<T>;
  /** The elements of `first`, then those of `second`. It uses both up, and closing it closes both. */
  concat<T>(first: Stream<T>, second: Stream<T>): Stream<T>;
}

/** Makes streams. It also supports `instanceof`. */
export const Stream = streamStatics<Statics>('', {
  ofNullable: (element) => streamOfAtMostOne('', element == null ? [] : [element]),
});
