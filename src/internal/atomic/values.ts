// The atomics that hold one value. No other thread runs during a call, so a plain field is enough, and all of Java's
// memory orders are one. The value is kept under a symbol, where deep equality and `console.log` see it.
// `T` is the type that comes out, and `In` the type that is accepted.
import type { LongLike } from '../arguments.js';
import { jsonValue } from '../at-home.js';
import { hasMethod } from '../classes.js';
import { isSame } from '../equality.js';
import { textOf } from '../text.js';
import { castToFloat, castToInt, castToLong } from './conversions.js';
import { update, type Kind, type NumberKind, type UpdatableKind } from './kinds.js';

const VALUE = Symbol('value');

/** Reading, writing and comparing one value. */
export abstract class AtomicValue<T extends In, In> {
  /** @internal */
  [VALUE]: T;
  readonly #kind: Kind<T>;

  protected constructor(kind: Kind<T>, initial: In) {
    this.#kind = kind;
    this[VALUE] = kind.take(initial);
  }

  /** The value. */
  get(): T {
    return this[VALUE];
  }

  /** Replaces the value. */
  set(value: In): void {
    this[VALUE] = this.#kind.take(value);
  }

  /** Replaces the value, and returns the old one. */
  getAndSet(value: In): T {
    const previous = this[VALUE];
    this.set(value);
    return previous;
  }

  /**
   * Stores `value` if the present value is `expected`, and returns whether it was. Objects are compared by identity,
   * never by `equals`; strings and numbers by value.
   */
  compareAndSet(expected: In, value: In): boolean {
    const next = this.#kind.take(value);
    const matches = isSame(this[VALUE], this.#kind.take(expected));
    if (matches) this[VALUE] = next;
    return matches;
  }

  /** Does what {@link compareAndSet} does, but returns the value that it found. */
  compareAndExchange(expected: In, value: In): T {
    const found = this[VALUE];
    this.compareAndSet(expected, value);
    return found;
  }

  /** The same as {@link get}. */
  getPlain(): T {
    return this.get();
  }

  /** The same as {@link get}. */
  getOpaque(): T {
    return this.get();
  }

  /** The same as {@link get}. */
  getAcquire(): T {
    return this.get();
  }

  /** The same as {@link set}. */
  lazySet(value: In): void {
    this.set(value);
  }

  /** The same as {@link set}. */
  setPlain(value: In): void {
    this.set(value);
  }

  /** The same as {@link set}. */
  setOpaque(value: In): void {
    this.set(value);
  }

  /** The same as {@link set}. */
  setRelease(value: In): void {
    this.set(value);
  }

  /** The same as {@link compareAndSet}. It never fails without cause. */
  weakCompareAndSet(expected: In, value: In): boolean {
    return this.compareAndSet(expected, value);
  }

  /** The same as {@link compareAndSet}. It never fails without cause. */
  weakCompareAndSetPlain(expected: In, value: In): boolean {
    return this.compareAndSet(expected, value);
  }

  /** The same as {@link compareAndSet}. It never fails without cause. */
  weakCompareAndSetVolatile(expected: In, value: In): boolean {
    return this.compareAndSet(expected, value);
  }

  /** The same as {@link compareAndSet}. It never fails without cause. */
  weakCompareAndSetAcquire(expected: In, value: In): boolean {
    return this.compareAndSet(expected, value);
  }

  /** The same as {@link compareAndSet}. It never fails without cause. */
  weakCompareAndSetRelease(expected: In, value: In): boolean {
    return this.compareAndSet(expected, value);
  }

  /** The same as {@link compareAndExchange}. */
  compareAndExchangeAcquire(expected: In, value: In): T {
    return this.compareAndExchange(expected, value);
  }

  /** The same as {@link compareAndExchange}. */
  compareAndExchangeRelease(expected: In, value: In): T {
    return this.compareAndExchange(expected, value);
  }

  /** The value as text. */
  toString(): string {
    return textOf(this[VALUE]);
  }

  /** The value, for `JSON.stringify`. A bigint becomes a string. */
  toJSON(): unknown {
    const value = this[VALUE];
    return hasMethod(value, 'toJSON') ? value.toJSON() : jsonValue(value);
  }
}

/** Updating one value with a function. If the function changes the value itself, it is called again. */
export abstract class UpdatableValue<T extends In, In, Unary, Binary> extends AtomicValue<T, In> {
  readonly #kind: UpdatableKind<T>;

  protected constructor(kind: UpdatableKind<T>, initial: In) {
    super(kind, initial);
    this.#kind = kind;
  }

  /** Replaces the value with `operator(value)`. Returns the old value. */
  getAndUpdate(operator: Unary): T {
    return update<T>(this, this.#kind, 'previous', operator);
  }

  /** Replaces the value with `operator(value)`. Returns the new value. */
  updateAndGet(operator: Unary): T {
    return update<T>(this, this.#kind, 'next', operator);
  }

  /** Replaces the value with `operator(value, operand)`. Returns the old value. */
  getAndAccumulate(operand: In, operator: Binary): T {
    return update<T>(this, this.#kind, 'previous', operator, this.#kind.take(operand));
  }

  /** Replaces the value with `operator(value, operand)`. Returns the new value. */
  accumulateAndGet(operand: In, operator: Binary): T {
    return update<T>(this, this.#kind, 'next', operator, this.#kind.take(operand));
  }
}

/** Arithmetic on one `int` or `long`. */
export abstract class AtomicNumber<T extends In & LongLike, In, Unary, Binary> extends UpdatableValue<
  T,
  In,
  Unary,
  Binary
> {
  readonly #kind: NumberKind<T>;

  protected constructor(kind: NumberKind<T>, initial: In) {
    super(kind, initial);
    this.#kind = kind;
  }

  /** Adds `delta`, wrapping on overflow. Returns the old value. */
  getAndAdd(delta: In): T {
    const previous = this[VALUE];
    this.addAndGet(delta);
    return previous;
  }

  /** Adds `delta`, wrapping on overflow. Returns the new value. */
  addAndGet(delta: In): T {
    this[VALUE] = this.#kind.add(this[VALUE], this.#kind.take(delta));
    return this[VALUE];
  }

  /** Adds one, wrapping on overflow. Returns the old value. */
  getAndIncrement(): T {
    return this.getAndAdd(this.#kind.one);
  }

  /** Subtracts one, wrapping on overflow. Returns the old value. */
  getAndDecrement(): T {
    return this.getAndAdd(this.#kind.minusOne);
  }

  /** Adds one, wrapping on overflow. Returns the new value. */
  incrementAndGet(): T {
    return this.addAndGet(this.#kind.one);
  }

  /** Subtracts one, wrapping on overflow. Returns the new value. */
  decrementAndGet(): T {
    return this.addAndGet(this.#kind.minusOne);
  }

  /** The value, cast to an `int` as Java casts. */
  intValue(): number {
    return castToInt(this[VALUE]);
  }

  /** The value, cast to a `long`. */
  longValue(): bigint {
    return castToLong(this[VALUE]);
  }

  /** The nearest `float`. */
  floatValue(): number {
    return castToFloat(this[VALUE]);
  }

  /** The nearest `double`. */
  doubleValue(): number {
    return Number(this[VALUE]);
  }

  /** The low 16 bits of {@link intValue}, signed. */
  shortValue(): number {
    return (this.intValue() << 16) >> 16;
  }

  /** The low 8 bits of {@link intValue}, signed. */
  byteValue(): number {
    return (this.intValue() << 24) >> 24;
  }
}
