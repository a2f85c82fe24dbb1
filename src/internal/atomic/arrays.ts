// The atomic arrays: a plain array of fixed length, kept under a symbol, where deep equality and `console.log` see it.
// `T` is the type that comes out, and `In` the type that is accepted.
import { ArrayIndexOutOfBoundsException } from '../../java/lang/ArrayIndexOutOfBoundsException.js';
import { NegativeArraySizeException } from '../../java/lang/NegativeArraySizeException.js';
import { nonNull, toInt } from '../arguments.js';
import { jsonValue } from '../at-home.js';
import { checkIndex } from '../bounds.js';
import { isSame } from '../equality.js';
import { textOf } from '../text.js';
import { update, type Cell, type NumberKind, type UpdatableKind } from './kinds.js';

const ELEMENTS = Symbol('elements');

function initialElements<T>(kind: UpdatableKind<T>, source: unknown, blank: T): T[] {
  if (Array.isArray(nonNull(source)) || ArrayBuffer.isView(source)) {
    return Array.from(source as unknown[], (element) => kind.take(element));
  }
  const length = toInt(source);
  if (length < 0) throw new NegativeArraySizeException(String(length));
  return new Array<T>(length).fill(blank);
}

/** Reading, writing and updating elements. An index outside the array throws ArrayIndexOutOfBoundsException. */
export abstract class AtomicArray<T extends In, In, Unary, Binary> {
  /** @internal */
  readonly [ELEMENTS]: T[];
  readonly #kind: UpdatableKind<T>;

  protected constructor(kind: UpdatableKind<T>, source: number | ArrayLike<In>, blank: T) {
    this.#kind = kind;
    this[ELEMENTS] = initialElements(kind, source, blank);
  }

  #check(index: number): number {
    return checkIndex(index, this[ELEMENTS].length, ArrayIndexOutOfBoundsException);
  }

  #cell(index: number): Cell<T> {
    return {
      get: () => this.get(index),
      compareAndSet: (expected, value) => this.compareAndSet(index, expected, value),
    };
  }

  /** How many elements there are. That never changes. */
  length(): number {
    return this[ELEMENTS].length;
  }

  /** The element at `index`. */
  get(index: number): T {
    return this[ELEMENTS][this.#check(index)];
  }

  /** Replaces the element at `index`. */
  set(index: number, value: In): void {
    this[ELEMENTS][this.#check(index)] = this.#kind.take(value);
  }

  /** Replaces the element at `index`, and returns the old one. */
  getAndSet(index: number, value: In): T {
    const previous = this.get(index);
    this.set(index, value);
    return previous;
  }

  /**
   * Stores `value` if the element at `index` is `expected`, and returns whether it was. Objects are compared by
   * identity, never by `equals`; strings and numbers by value.
   */
  compareAndSet(index: number, expected: In, value: In): boolean {
    const next = this.#kind.take(value);
    const matches = isSame(this.get(index), this.#kind.take(expected));
    if (matches) this.set(index, next);
    return matches;
  }

  /** Does what {@link compareAndSet} does, but returns the element that it found. */
  compareAndExchange(index: number, expected: In, value: In): T {
    const found = this.get(index);
    this.compareAndSet(index, expected, value);
    return found;
  }

  /** Replaces the element with `operator(value)`. Returns the old value. */
  getAndUpdate(index: number, operator: Unary): T {
    return update(this.#cell(index), this.#kind, 'previous', operator);
  }

  /** Replaces the element with `operator(value)`. Returns the new value. */
  updateAndGet(index: number, operator: Unary): T {
    return update(this.#cell(index), this.#kind, 'next', operator);
  }

  /** Replaces the element with `operator(value, operand)`. Returns the old value. */
  getAndAccumulate(index: number, operand: In, operator: Binary): T {
    return update(this.#cell(index), this.#kind, 'previous', operator, this.#kind.take(operand));
  }

  /** Replaces the element with `operator(value, operand)`. Returns the new value. */
  accumulateAndGet(index: number, operand: In, operator: Binary): T {
    return update(this.#cell(index), this.#kind, 'next', operator, this.#kind.take(operand));
  }

  /** The same as {@link get}. */
  getPlain(index: number): T {
    return this.get(index);
  }

  /** The same as {@link get}. */
  getOpaque(index: number): T {
    return this.get(index);
  }

  /** The same as {@link get}. */
  getAcquire(index: number): T {
    return this.get(index);
  }

  /** The same as {@link set}. */
  lazySet(index: number, value: In): void {
    this.set(index, value);
  }

  /** The same as {@link set}. */
  setPlain(index: number, value: In): void {
    this.set(index, value);
  }

  /** The same as {@link set}. */
  setOpaque(index: number, value: In): void {
    this.set(index, value);
  }

  /** The same as {@link set}. */
  setRelease(index: number, value: In): void {
    this.set(index, value);
  }

  /** The same as {@link compareAndSet}. It never fails without cause. */
  weakCompareAndSet(index: number, expected: In, value: In): boolean {
    return this.compareAndSet(index, expected, value);
  }

  /** The same as {@link compareAndSet}. It never fails without cause. */
  weakCompareAndSetPlain(index: number, expected: In, value: In): boolean {
    return this.compareAndSet(index, expected, value);
  }

  /** The same as {@link compareAndSet}. It never fails without cause. */
  weakCompareAndSetVolatile(index: number, expected: In, value: In): boolean {
    return this.compareAndSet(index, expected, value);
  }

  /** The same as {@link compareAndSet}. It never fails without cause. */
  weakCompareAndSetAcquire(index: number, expected: In, value: In): boolean {
    return this.compareAndSet(index, expected, value);
  }

  /** The same as {@link compareAndSet}. It never fails without cause. */
  weakCompareAndSetRelease(index: number, expected: In, value: In): boolean {
    return this.compareAndSet(index, expected, value);
  }

  /** The same as {@link compareAndExchange}. */
  compareAndExchangeAcquire(index: number, expected: In, value: In): T {
    return this.compareAndExchange(index, expected, value);
  }

  /** The same as {@link compareAndExchange}. */
  compareAndExchangeRelease(index: number, expected: In, value: In): T {
    return this.compareAndExchange(index, expected, value);
  }

  /** The elements as Java prints them: `[1, 2]`. */
  toString(): string {
    const texts = this[ELEMENTS].map((element) => textOf(element));
    return `[${texts.join(', ')}]`;
  }

  /** The elements, for `JSON.stringify`. A bigint becomes a string. */
  toJSON(): unknown[] {
    return this[ELEMENTS].map(jsonValue);
  }
}

/** Arithmetic on `int` or `long` elements. */
export abstract class AtomicNumberArray<T extends In, In, Unary, Binary> extends AtomicArray<T, In, Unary, Binary> {
  readonly #kind: NumberKind<T>;

  protected constructor(kind: NumberKind<T>, source: number | ArrayLike<In>) {
    super(kind, source, kind.take(0));
    this.#kind = kind;
  }

  /** Adds `delta`, wrapping on overflow. Returns the old value. */
  getAndAdd(index: number, delta: In): T {
    return this.getAndSet(index, this.#kind.add(this.get(index), this.#kind.take(delta)));
  }

  /** Adds `delta`, wrapping on overflow. Returns the new value. */
  addAndGet(index: number, delta: In): T {
    return this.#kind.add(this.getAndAdd(index, delta), this.#kind.take(delta));
  }

  /** Adds one, wrapping on overflow. Returns the old value. */
  getAndIncrement(index: number): T {
    return this.getAndAdd(index, this.#kind.one);
  }

  /** Subtracts one, wrapping on overflow. Returns the old value. */
  getAndDecrement(index: number): T {
    return this.getAndAdd(index, this.#kind.minusOne);
  }

  /** Adds one, wrapping on overflow. Returns the new value. */
  incrementAndGet(index: number): T {
    return this.addAndGet(index, this.#kind.one);
  }

  /** Subtracts one, wrapping on overflow. Returns the new value. */
  decrementAndGet(index: number): T {
    return this.addAndGet(index, this.#kind.minusOne);
  }
}
