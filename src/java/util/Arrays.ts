import { nonNull, toFunction, toInt, varargs } from '../../internal/arguments.js';
import { contentHash, contentText, deepEquals } from '../../internal/arrays/contents.js';
import {
  elementFor,
  elementTypeOf,
  kindOf,
  toArray,
  typedName,
  unsignedOrder,
  type JavaArray,
} from '../../internal/arrays/kinds.js';
import { compareSlices, copyFrom, firstDifference, lengthOf, pairOf, sliceOf } from '../../internal/arrays/slices.js';
import { bisect } from '../../internal/bisect.js';
import { IMMUTABLE, ORDERED } from '../../internal/characteristics.js';
import { declareClass } from '../../internal/classes.js';
import { canonical } from '../../internal/equality.js';
import { badCopy, sortRange } from '../../internal/lists/array-edits.js';
import { ArrayView } from '../../internal/lists/ArrayView.js';
import { overRange } from '../../internal/streams/array-range.js';
import type { Kind } from '../../internal/streams/kinds.js';
import { streamOf } from '../../internal/streams/Pipeline.js';
import { IllegalArgumentException } from '../lang/IllegalArgumentException.js';
import { NegativeArraySizeException } from '../lang/NegativeArraySizeException.js';
import type { Comparator } from './Comparator.js';
import type { BinaryOperator } from './function/BinaryOperator.js';
import type { IntFunction } from './function/IntFunction.js';
import type { List } from './List.js';
import type { Spliterator } from './Spliterator.js';
import type { DoubleStream } from './stream/DoubleStream.js';
import type { IntStream } from './stream/IntStream.js';
import type { LongStream } from './stream/LongStream.js';
import type { Stream } from './stream/Stream.js';

type Compare = (left: unknown, right: unknown) => number;

const STREAM_KINDS: Record<string, Kind> = { Int32Array: 'Int', BigInt64Array: 'Long', Float64Array: 'Double' };

function orderOf(array: unknown, comparator: unknown): Compare {
  return comparator == null ? kindOf(array).compare : toFunction(comparator as Compare, 'compare');
}

/** The comparator that follows two arrays or two ranges, if there is one. It may not be null. */
function comparatorIn(args: readonly unknown[]): Compare | undefined {
  return args.length === 3 || args.length === 7 ? toFunction(args.at(-1) as Compare, 'compare') : undefined;
}

/** Whether the arguments are two whole arrays that need no look: the same one, or at least one null. */
function isTrivialPair(args: readonly unknown[]): boolean {
  return args.length < 6 && (args[0] === args[1] || args[0] == null || args[1] == null);
}

function compareArrays(args: readonly unknown[], compare: Compare): number {
  return isTrivialPair(args)
    ? Number(args[0] != null) - Number(args[1] != null)
    : compareSlices(...pairOf(args), compare);
}

function sort(array: JavaArray<unknown>, args: readonly unknown[]): void {
  const { from, to } = sliceOf(array, args);
  const comparator = args.length % 2 === 1 ? args.at(-1) : null;
  if (comparator == null && typedName(array)) (array as Int32Array).subarray(from, to).sort();
  else sortRange(array, from, to, orderOf(array, comparator));
}

/** The function behind a callback that Java types by the array: `apply` for objects, `applyAsInt` for ints, and so on. */
function toGenerator(callback: unknown): (...args: unknown[]) => unknown {
  const method = ['applyAsInt', 'applyAsLong', 'applyAsDouble'].find((name) => name in Object(callback));
  return toFunction(callback as (...args: unknown[]) => unknown, method ?? 'apply');
}

/**
 * Functions on arrays. Each takes a JavaScript array or a typed array. A range is `from..to`, the end excluded; a
 * backward one throws IllegalArgumentException, and one outside the array ArrayIndexOutOfBoundsException.
 *
 * A plain array does not say whether it was an `int[]`, a `double[]` or an `Integer[]`. Where that matters, use the typed
 * array: a `Float64Array` prints `1.0`, hashes as doubles and tells 0 from -0, and an `Int8Array` is a `byte[]`.
 */
export class Arrays {
  static {
    declareClass(this, 'java.util.Arrays');
  }

  private constructor() {}

  /** A list of fixed size that reads and writes `array` itself. */
  static asList<T>(array: T[]): List<T>;
  /** A list of fixed size with these elements. */
  static asList<T>(...elements: T[]): List<T>;
  static asList<T>(...args: (T | T[])[]): List<T> {
    return new ArrayView(varargs(args));
  }

  /** Sorts the array, by default in the natural order. Equal elements keep their order. */
  static sort<T>(array: JavaArray<T>, comparator?: Comparator<T> | null): void;
  /** Sorts a range of the array. */
  static sort<T>(array: JavaArray<T>, from: number, to: number, comparator?: Comparator<T> | null): void;
  static sort(array: JavaArray<unknown>, ...args: unknown[]): void {
    sort(array, args);
  }

  /** The same as `sort`. It runs in sequence. */
  static parallelSort<T>(array: JavaArray<T>, comparator?: Comparator<T> | null): void;
  /** The same as `sort` on a range. It runs in sequence. */
  static parallelSort<T>(array: JavaArray<T>, from: number, to: number, comparator?: Comparator<T> | null): void;
  static parallelSort(array: JavaArray<unknown>, ...args: unknown[]): void {
    sort(array, args);
  }

  /** Where `key` stands in a sorted array. If it is absent, `-place - 1`, where `place` is the index it would get. */
  static binarySearch<T>(array: ArrayLike<T>, key: T, comparator?: Comparator<T> | null): number;
  /** Searches a sorted range of the array. */
  static binarySearch<T>(
    array: ArrayLike<T>,
    from: number,
    to: number,
    key: T,
    comparator?: Comparator<T> | null,
  ): number;
  static binarySearch(array: ArrayLike<unknown>, ...args: unknown[]): number {
    const bounds = args.length > 2 ? args.splice(0, 2) : [];
    const { from, to } = sliceOf(array, bounds);
    const [key, compare] = [elementFor(array, args[0]), orderOf(array, args[1])];
    return bisect(from, to, (index) => compare(canonical(array[index]), key));
  }

  /** Overwrites every element with `value`. */
  static fill<T>(array: JavaArray<T>, value: T): void;
  /** Overwrites a range with `value`. */
  static fill<T>(array: JavaArray<T>, from: number, to: number, value: T): void;
  static fill(array: JavaArray<unknown>, ...args: unknown[]): void {
    const { from, to } = sliceOf(array, args);
    (array as unknown[]).fill(elementFor(array, args.at(-1)), from, to);
  }

  /** Overwrites each element with what `generator` makes of its index. */
  static setAll<T>(array: JavaArray<T>, generator: IntFunction<T>): void {
    const generate = toGenerator(generator);
    const { length } = toArray(array);
    for (let index = 0; index < length; index++) array[index] = canonical(generate(index)) as T;
  }

  /** The same as {@link setAll}. It runs in sequence. */
  static parallelSetAll<T>(array: JavaArray<T>, generator: IntFunction<T>): void {
    Arrays.setAll(array, generator);
  }

  /** Turns the elements into running totals under `operator`. It runs in sequence. */
  static parallelPrefix<T>(array: JavaArray<T>, operator: BinaryOperator<T>): void;
  /** Turns a range into running totals under `operator`. */
  static parallelPrefix<T>(array: JavaArray<T>, from: number, to: number, operator: BinaryOperator<T>): void;
  static parallelPrefix(array: JavaArray<unknown>, ...args: unknown[]): void {
    const combine = toGenerator(args.at(-1));
    const { from, to } = sliceOf(array, args);
    for (let index = from + 1; index < to; index++) {
      array[index] = canonical(combine(canonical(array[index - 1]), canonical(array[index])));
    }
  }

  /**
   * A copy that is cut or padded to `newLength`. A typed array is padded with zeros, and so is a plain one that holds only
   * numbers or only bigints; one of booleans with `false`; any other, an empty one included, with `null`.
   * @throws NegativeArraySizeException if `newLength` is negative.
   */
  static copyOf<A extends ArrayLike<unknown>>(original: A, newLength: number): A {
    toArray(original);
    if (toInt(newLength) < 0) throw new NegativeArraySizeException(String(newLength));
    return copyFrom(original, 0, toInt(newLength));
  }

  /** A copy of a range, which may reach past the end. There it is padded as by {@link copyOf}. */
  static copyOfRange<A extends ArrayLike<unknown>>(original: A, from: number, to: number): A {
    const { length } = toArray(original);
    const start = toInt(from);
    if (start > toInt(to)) throw new IllegalArgumentException(`${from} > ${to}`);
    if (start < 0) throw badCopy(`source index ${start} out of bounds for ${elementTypeOf(original)}[${length}]`);
    if (start > length) throw badCopy(`length ${length - start} is negative`);
    return copyFrom(original, start, to - start);
  }

  /** Whether the arrays have equal elements in the same order, or are both null. A comparator decides in place of `equals`. */
  static equals<T>(left: ArrayLike<T> | null, right: ArrayLike<T> | null, comparator?: Comparator<T>): boolean;
  /** Whether two ranges have equal elements in the same order. */
  static equals<T>(
    left: ArrayLike<T>,
    leftFrom: number,
    leftTo: number,
    right: ArrayLike<T>,
    rightFrom: number,
    rightTo: number,
    comparator?: Comparator<T>,
  ): boolean;
  static equals(...args: unknown[]): boolean {
    const compare = comparatorIn(args);
    if (isTrivialPair(args)) return canonical(args[0]) === canonical(args[1]);
    const [left, right] = pairOf(args);
    const { equals } = kindOf(left.array);
    if (lengthOf(left) !== lengthOf(right)) return false;
    return !firstDifference(left, right, (ours, theirs) => (compare ? compare(ours, theirs) : !equals(ours, theirs)));
  }

  /** The first index at which the arrays differ or only one of them ends; -1 if they are equal. */
  static mismatch<T>(left: ArrayLike<T>, right: ArrayLike<T>, comparator?: Comparator<T>): number;
  /** The first offset at which two ranges differ or only one of them ends; -1 if they are equal. */
  static mismatch<T>(
    left: ArrayLike<T>,
    leftFrom: number,
    leftTo: number,
    right: ArrayLike<T>,
    rightFrom: number,
    rightTo: number,
    comparator?: Comparator<T>,
  ): number;
  static mismatch(...args: unknown[]): number {
    const compare = comparatorIn(args);
    const [left, right] = pairOf(args);
    const { equals } = kindOf(left.array);
    const found = firstDifference(left, right, (ours, theirs) =>
      compare ? ours !== theirs && compare(ours, theirs) : !equals(ours, theirs),
    );
    return found?.offset ?? (lengthOf(left) === lengthOf(right) ? -1 : Math.min(lengthOf(left), lengthOf(right)));
  }

  /** Orders two arrays as a dictionary would. A null array comes first, and so does a null element in the natural order. */
  static compare<T>(left: ArrayLike<T> | null, right: ArrayLike<T> | null, comparator?: Comparator<T>): number;
  /** Orders two ranges as a dictionary would. */
  static compare<T>(
    left: ArrayLike<T>,
    leftFrom: number,
    leftTo: number,
    right: ArrayLike<T>,
    rightFrom: number,
    rightTo: number,
    comparator?: Comparator<T>,
  ): number;
  static compare(...args: unknown[]): number {
    const { compare } = kindOf(args[0]);
    const nullsFirst: Compare = (left, right) => (left === null ? -1 : right === null ? 1 : compare(left, right));
    return compareArrays(args, comparatorIn(args) ?? nullsFirst);
  }

  /** Orders two arrays as if their elements had no sign. In a plain array a number has 32 bits, and a bigint 64. */
  static compareUnsigned(left: ArrayLike<number | bigint> | null, right: ArrayLike<number | bigint> | null): number;
  /** Orders two ranges as if their elements had no sign. */
  static compareUnsigned(
    left: ArrayLike<number | bigint>,
    leftFrom: number,
    leftTo: number,
    right: ArrayLike<number | bigint>,
    rightFrom: number,
    rightTo: number,
  ): number;
  static compareUnsigned(...args: unknown[]): number {
    return compareArrays(args, unsignedOrder(args[0]));
  }

  /** Like `equals`, but elements that are arrays are compared by their contents too. */
  static deepEquals(left: readonly unknown[] | null, right: readonly unknown[] | null): boolean {
    return deepEquals(left, right);
  }

  /** The hash of a list with these elements; 0 for null. */
  static hashCode(array: ArrayLike<unknown> | null): number {
    return array == null ? 0 : contentHash(array, 'shallow');
  }

  /** Like {@link hashCode}, but elements that are arrays are hashed by their contents too. */
  static deepHashCode(array: readonly unknown[] | null): number {
    return array == null ? 0 : contentHash(array, 'deep');
  }

  /** The elements as Java prints them, `[a, b]`; or `null`. */
  static toString(array: ArrayLike<unknown> | null): string {
    return array == null ? 'null' : contentText(array);
  }

  /** Like {@link toString}, but it prints the contents of nested arrays too. One that holds itself shows as `[...]`. */
  static deepToString(array: readonly unknown[] | null): string {
    return array == null ? 'null' : contentText(array, new Set());
  }

  /**
   * A spliterator over the array, or over a range of it.
   * @throws ArrayIndexOutOfBoundsException for any bad range, a backward one included.
   */
  static spliterator<T>(array: ArrayLike<T>, from = 0, to: number = nonNull(array).length): Spliterator<T> {
    return overRange(toArray(array) as T[], toInt(from), toInt(to), ORDERED | IMMUTABLE);
  }

  /** A stream of the `int` values in the array, or in a range of it. */
  static stream(array: Int32Array, from?: number, to?: number): IntStream;
  /** A stream of the `long` values in the array, or in a range of it. */
  static stream(array: BigInt64Array, from?: number, to?: number): LongStream;
  /** A stream of the `double` values in the array, or in a range of it. */
  static stream(array: Float64Array, from?: number, to?: number): DoubleStream;
  /** A stream of the elements, or of a range. For an IntStream over a plain array, say `IntStream.of(array)`. */
  static stream<T>(array: readonly T[], from?: number, to?: number): Stream<T>;
  static stream(array: ArrayLike<unknown>, from?: number, to?: number): unknown {
    return streamOf(Arrays.spliterator(array, from, to), false, STREAM_KINDS[typedName(array) ?? ''] ?? '');
  }
}
