// What tells the int, long, boolean and reference atomics apart, and the update loop that they all share.
import { toFunction, toInt, toLong, wrongArgument, type LongLike } from '../arguments.js';
import { canonical } from '../equality.js';

/** A type of value that an atomic holds. */
export interface Kind<T> {
  /** Checks an argument. */
  take(value: unknown): T;
}

/** A kind that functions can update. */
export interface UpdatableKind<T> extends Kind<T> {
  /** The Java method of its operators. */
  readonly method: string;
  /** Checks what an operator returned. A whole number that has overflowed wraps, as it would have in Java. */
  result(value: unknown): T;
}

/** `int` or `long`. */
export interface NumberKind<T> extends UpdatableKind<T> {
  readonly one: T;
  readonly minusOne: T;
  /** Adds, and wraps. */
  add(left: T, right: T): T;
}

export const INT: NumberKind<number> = {
  take: toInt,
  method: 'applyAsInt',
  result: (value) => (Number.isSafeInteger(value) ? (value as number) | 0 : toInt(value)),
  one: 1,
  minusOne: -1,
  add: (left, right) => (left + right) | 0,
};

export const LONG: NumberKind<bigint> = {
  take: toLong,
  method: 'applyAsLong',
  result: (value) => (typeof value === 'bigint' ? BigInt.asIntN(64, value) : toLong(value as LongLike)),
  one: 1n,
  minusOne: -1n,
  add: (left, right) => BigInt.asIntN(64, left + right),
};

const REFERENCE = { take: canonical, method: 'apply', result: canonical };

/** The kind of all references. */
export function referenceKind<T>(): UpdatableKind<T> {
  return REFERENCE as UpdatableKind<T>;
}

/** Takes a `boolean` parameter. */
export function toBoolean(value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  throw wrongArgument('a boolean', value);
}

/** A place that holds one value: an atomic, an element or a field. */
export interface Cell<T> {
  get(): T;
  compareAndSet(expected: T, value: T): boolean;
}

/**
 * Replaces the value with what `operator` makes of it, and of `operand` if there is one. Only the operator itself can
 * change the cell meanwhile. If it does, it runs again on the new value, as it would after another thread's write.
 */
export function update<T>(
  cell: Cell<T>,
  kind: UpdatableKind<T>,
  wanted: 'previous' | 'next',
  operator: unknown,
  operand?: T,
): T {
  for (;;) {
    const previous = cell.get();
    const apply = toFunction(operator as (value: T, operand?: T) => unknown, kind.method);
    const next = kind.result(operand === undefined ? apply(previous) : apply(previous, operand));
    if (cell.compareAndSet(previous, next)) return wanted === 'next' ? next : previous;
  }
}
