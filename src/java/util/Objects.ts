import { nonNull, toFunction, varargs, type LongLike } from '../../internal/arguments.js';
import { deepEquals } from '../../internal/arrays/contents.js';
import { classNameOf } from '../../internal/classes.js';
import { areEqual, canonical, isSame } from '../../internal/equality.js';
import { hashOf, identityHash, sequenceHash } from '../../internal/hash.js';
import { unboxLong } from '../../internal/numbers/primitives.js';
import { textOf } from '../../internal/text.js';
import { IndexOutOfBoundsException } from '../lang/IndexOutOfBoundsException.js';
import { NullPointerException } from '../lang/NullPointerException.js';
import type { Comparator } from './Comparator.js';
import type { Supplier } from './function/Supplier.js';

function requireNonNull<T>(value: T, message?: string | Supplier<string | null> | null): NonNullable<T> {
  if (value != null) return value;
  throw new NullPointerException(
    message == null || typeof message === 'string' ? message : toFunction(message, 'get')(),
  );
}

/** Whether `from..to` lies within `0..length`. */
function fits(from: bigint, to: bigint, length: LongLike): boolean {
  const end = unboxLong(length);
  return from >= 0n && from <= to && to <= end;
}

function outOfBounds(what: string, length: LongLike): IndexOutOfBoundsException {
  return new IndexOutOfBoundsException(`${what} out of bounds for length ${unboxLong(length)}`);
}

/** Java's `equals`, `hashCode` and `toString` for any value, and checks on arguments. `undefined` counts as `null`. */
export const Objects = {
  /** Whether the two are the same value, or the `equals` of `left` says so. */
  equals: (left: unknown, right: unknown): boolean => areEqual(canonical(left), canonical(right)),
  /** Like `equals`, but arrays are compared by their elements, at any depth. */
  deepEquals,
  /** The hash that the collections use for `value`; 0 for null. */
  hashCode: (value: unknown): number => hashOf(value),
  /** The hash of a list of these values. A lone array stands for its elements. */
  hash: (...values: unknown[]): number => sequenceHash(varargs(values)),
  /** Java's text for `value`. Null gives `fallback`, which is `"null"` by default. */
  toString: <Fallback extends string | null = string>(
    value: unknown,
    ...fallback: [fallback?: Fallback]
  ): string | Fallback =>
    value == null && fallback.length > 0 ? canonical(fallback[0] as Fallback) : textOf(canonical(value)),
  /** The class and identity hash of an object, whatever its own `toString` and `hashCode` say. */
  toIdentityString: (value: object): string =>
    `${classNameOf(nonNull(value))}@${identityHash(Object(value) as object).toString(16)}`,
  /** 0 if the two are the same value, and else what `comparator` says. */
  compare<T>(left: T, right: T, comparator: Comparator<T>): number {
    const [first, second] = [canonical(left), canonical(right)];
    return isSame(first, second) ? 0 : toFunction(comparator, 'compare')(first, second);
  },
  /** Whether `value` is null. */
  isNull: (value: unknown): value is null | undefined => value == null,
  /** Whether `value` is not null. */
  nonNull: <T>(value: T): value is NonNullable<T> => value != null,
  /**
   * Returns `value`.
   * @throws NullPointerException if it is null, with the message given or supplied.
   */
  requireNonNull,
  /**
   * `value`, or `fallback` if it is null.
   * @throws NullPointerException if both are null.
   */
  requireNonNullElse: <T>(value: T | null | undefined, fallback: T): NonNullable<T> =>
    value ?? requireNonNull(fallback, 'defaultObj'),
  /**
   * `value`, or what `supplier` gives if it is null.
   * @throws NullPointerException if that is null too.
   */
  requireNonNullElseGet: <T>(value: T | null | undefined, supplier: Supplier<T>): NonNullable<T> =>
    value ?? requireNonNull(toFunction(requireNonNull(supplier, 'supplier'), 'get')() as T, 'supplier.get()'),
  /**
   * Returns `index`, which must lie in `0..length`, the end excluded.
   * @throws IndexOutOfBoundsException if it does not.
   */
  checkIndex<T extends LongLike>(index: T, length: LongLike): T {
    const at = unboxLong(index);
    if (fits(at, at + 1n, length)) return canonical(index);
    throw outOfBounds(`Index ${at}`, length);
  },
  /**
   * Returns `from`. The range `from..to` must lie within `0..length`.
   * @throws IndexOutOfBoundsException if it does not.
   */
  checkFromToIndex<T extends LongLike>(from: T, to: LongLike, length: LongLike): T {
    const [start, end] = [unboxLong(from), unboxLong(to)];
    if (fits(start, end, length)) return canonical(from);
    throw outOfBounds(`Range [${start}, ${end})`, length);
  },
  /**
   * Returns `from`. The range of `size` places that starts there must lie within `0..length`.
   * @throws IndexOutOfBoundsException if it does not.
   */
  checkFromIndexSize<T extends LongLike>(from: T, size: LongLike, length: LongLike): T {
    const [start, count] = [unboxLong(from), unboxLong(size)];
    if (fits(start, start + count, length)) return canonical(from);
    throw outOfBounds(`Range [${start}, ${start} + ${count})`, length);
  },
};
