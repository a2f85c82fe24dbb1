// The members that several stream interfaces share, typed and documented once. There is no code here.
import type { BiConsumer } from '../../java/util/function/BiConsumer.js';
import type { Consumer } from '../../java/util/function/Consumer.js';
import type { Function } from '../../java/util/function/Function.js';
import type { Predicate } from '../../java/util/function/Predicate.js';
import type { Supplier } from '../../java/util/function/Supplier.js';
import type { OptionalDouble } from '../../java/util/OptionalDouble.js';
import type { BaseStream } from '../../java/util/stream/BaseStream.js';
import type { Stream } from '../../java/util/stream/Stream.js';
import type { LongLike } from '../arguments.js';
import type { InterfaceValue } from '../classes.js';

/** What `mapMulti` gives its mapper: call it, or its `accept`, with each result. */
export interface Emitter<T> {
  (element: T): void;
  /** Passes a result on. */
  accept(element: T): void;
}

/** What all four streams have. `T` is an element, `Self` the stream and `Maybe` its Optional. */
export interface CommonStream<T, Self, Maybe> extends BaseStream<T, Self> {
  /** Keeps the elements that `predicate` accepts. */
  filter(predicate: Predicate<T>): Self;
  /** Keeps the first of each group of equal elements. It holds those in memory. */
  distinct(): Self;
  /** Shows each element to `action` as it passes. Elements that the result does not need may never pass. */
  peek(action: Consumer<T>): Self;
  /**
   * Keeps the first `count` elements, and then asks the source for no more.
   * @throws IllegalArgumentException if `count` is negative.
   */
  limit(count: LongLike): Self;
  /**
   * Drops the first `count` elements.
   * @throws IllegalArgumentException if `count` is negative.
   */
  skip(count: LongLike): Self;
  /** Ends before the first element that `predicate` rejects. */
  takeWhile(predicate: Predicate<T>): Self;
  /** Starts at the first element that `predicate` rejects. */
  dropWhile(predicate: Predicate<T>): Self;
  /** Runs the stream, and gives each element to `action`, in order. */
  forEach(action: Consumer<T>): void;
  /** The same as {@link forEach}. */
  forEachOrdered(action: Consumer<T>): void;
  /** How many elements there are. If the source's size tells, no callback runs. */
  count(): number;
  /** Whether `predicate` accepts some element. It stops at the first. */
  anyMatch(predicate: Predicate<T>): boolean;
  /** Whether `predicate` rejects no element. It stops at the first. */
  allMatch(predicate: Predicate<T>): boolean;
  /** Whether `predicate` accepts no element. It stops at the first. */
  noneMatch(predicate: Predicate<T>): boolean;
  /**
   * The first element, if there is one.
   * @throws NullPointerException if it is null.
   */
  findFirst(): Maybe;
  /** The same as {@link findFirst}. */
  findAny(): Maybe;
}

/** The types that tell the primitive streams apart. */
export interface PrimitiveTypes {
  element: number | bigint;
  argument: unknown;
  stream: unknown;
  optional: unknown;
  statistics: unknown;
  supplier: unknown;
  unary: unknown;
  binary: unknown;
}

/**
 * What the three primitive streams have. A callback's result must be of the stream's type: a fraction or an overflow
 * is an IllegalArgumentException, so port `a / b` on ints as `(a / b) | 0` and `a * b` as `Math.imul(a, b)`.
 */
export interface PrimitiveStream<K extends PrimitiveTypes> extends CommonStream<
  K['element'],
  K['stream'],
  K['optional']
> {
  /** Replaces each element with what `mapper` makes of it. */
  map(mapper: K['unary']): K['stream'];
  /** A stream of the objects that `mapper` makes of the elements. */
  mapToObj<R>(mapper: Function<K['element'], R>): Stream<R>;
  /** Replaces each element with those of the stream that `mapper` makes, which it then closes. Null counts as empty. */
  flatMap(mapper: Function<K['element'], K['stream'] | null>): K['stream'];
  /** Replaces each element with whatever `mapper` emits for it. */
  mapMulti(mapper: BiConsumer<K['element'], Emitter<K['argument']>>): K['stream'];
  /** Sorts the elements, least first. It takes them all in before it passes one on. */
  sorted(): K['stream'];
  /** The same elements, as a {@link Stream}. */
  boxed(): Stream<K['element']>;
  /** The elements, in a new array. */
  toArray(): K['element'][];
  /** Folds the elements from the left, starting with the first. */
  reduce(operator: K['binary']): K['optional'];
  /** Folds the elements from the left, starting with `identity`. */
  reduce(identity: K['argument'], operator: K['binary']): K['element'];
  /** Adds each element to the container that `supplier` makes. `combiner` is never called. */
  collect<R>(supplier: Supplier<R>, accumulator: BiConsumer<R, K['element']>, combiner: BiConsumer<R, R>): R;
  /** The sum. Whole numbers wrap as in Java, and doubles are compensated for rounding. */
  sum(): K['element'];
  /** The least element, if there is one. */
  min(): K['optional'];
  /** The greatest element, if there is one. */
  max(): K['optional'];
  /** The mean, if there are elements. */
  average(): OptionalDouble;
  /** The count, sum, minimum, maximum and mean. */
  summaryStatistics(): K['statistics'];
}

/** Gathers elements for a stream. Each method throws IllegalStateException after {@link build}. */
export interface StreamBuilder<T, S> {
  /** Adds an element. */
  accept(element: T): void;
  /** Adds an element, and returns this builder. */
  add(element: T): this;
  /** A stream of the elements, in the order of adding. */
  build(): S;
}

/** The statics that the three primitive streams have. */
export interface PrimitiveStatics<K extends PrimitiveTypes> extends InterfaceValue<K['stream']> {
  /** A new builder. */
  builder(): StreamBuilder<K['argument'], K['stream']>;
  /** A stream with no elements. */
  empty(): K['stream'];
  /** A stream that reads `elements` when it runs. */
  of(elements: readonly K['argument'][]): K['stream'];
  /** A stream of the arguments. */
  of(...elements: K['argument'][]): K['stream'];
  /** An endless stream: `seed`, `next(seed)`, `next(next(seed))` and so on. */
  iterate(seed: K['argument'], next: K['unary']): K['stream'];
  /** `seed`, `next(seed)` and so on, ending before the first that `hasNext` rejects. */
  iterate(seed: K['argument'], hasNext: Predicate<K['element']>, next: K['unary']): K['stream'];
  /** An endless stream of what `supplier` gives. */
  generate(supplier: K['supplier']): K['stream'];
  /** The elements of `first`, then those of `second`. It uses both up, and closing it closes both. */
  concat(first: K['stream'], second: K['stream']): K['stream'];
}

/** The statics of the streams of whole numbers. */
export interface WholeStatics<K extends PrimitiveTypes> extends PrimitiveStatics<K> {
  /** Counts from `from` up to `to`, which is excluded. */
  range(from: K['argument'], to: K['argument']): K['stream'];
  /** Counts from `from` up to `last`, which is included. */
  rangeClosed(from: K['argument'], last: K['argument']): K['stream'];
}
