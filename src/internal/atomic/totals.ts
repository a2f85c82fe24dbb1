// The adders and accumulators. Java spreads them over cells so that threads do not contend; here one value does.
import { nonNull, toFunction } from '../arguments.js';
import { jsonValue } from '../at-home.js';
import { doubleText } from '../text.js';
import { castToFloat, castToInt, castToLong } from './conversions.js';
import type { UpdatableKind } from './kinds.js';

/** The key of a total's value, where deep equality and `console.log` see it. */
export const TOTAL = Symbol('total');

/** A `long` or `double` that is built up, and Java's conversions of it. */
export abstract class Total<T extends number | bigint> {
  /** @internal */
  [TOTAL]: T;
  readonly #initial: T;

  protected constructor(initial: T) {
    this[TOTAL] = initial;
    this.#initial = initial;
  }

  /** Goes back to the value that it started with. */
  reset(): void {
    this[TOTAL] = this.#initial;
  }

  /** The value, cast to an `int` as Java casts. */
  intValue(): number {
    return castToInt(this[TOTAL]);
  }

  /** The value, cast to a `long`. */
  longValue(): bigint {
    return castToLong(this[TOTAL]);
  }

  /** The nearest `float`. */
  floatValue(): number {
    return castToFloat(this[TOTAL]);
  }

  /** The nearest `double`. */
  doubleValue(): number {
    return Number(this[TOTAL]);
  }

  /** The low 16 bits of {@link intValue}, signed. */
  shortValue(): number {
    return (this.intValue() << 16) >> 16;
  }

  /** The low 8 bits of {@link intValue}, signed. */
  byteValue(): number {
    return (this.intValue() << 24) >> 24;
  }

  /** The value as Java prints a `long` or a `double`. */
  toString(): string {
    const value = this[TOTAL];
    return typeof value === 'number' ? doubleText(value) : String(value);
  }

  /** The value, for `JSON.stringify`. A bigint becomes a string. */
  toJSON(): unknown {
    return jsonValue(this[TOTAL]);
  }
}

/** A total that grows by addition. */
export abstract class Adder<T extends number | bigint> extends Total<T> {
  /** The sum so far. */
  sum(): T {
    return this[TOTAL];
  }

  /** Returns the sum so far, and goes back to zero. */
  sumThenReset(): T {
    const sum = this[TOTAL];
    this.reset();
    return sum;
  }
}

/** A total that a function combines with each new value. */
export abstract class Accumulator<T extends In & (number | bigint), In> extends Total<T> {
  readonly #kind: UpdatableKind<T>;
  readonly #combine: ((total: T, value: T) => unknown) | null;

  protected constructor(kind: UpdatableKind<T>, operator: unknown, identity: In) {
    super(kind.take(identity));
    this.#kind = kind;
    // The JDK takes a null function, and fails only when it needs it (observed).
    this.#combine = operator == null ? null : toFunction(operator as (total: T, value: T) => unknown, kind.method);
  }

  /** Replaces the result with `operator(result, value)`. */
  accumulate(value: In): void {
    const combine = nonNull(this.#combine);
    this[TOTAL] = this.#kind.result(combine(this[TOTAL], this.#kind.take(value)));
  }

  /** The result so far. */
  get(): T {
    return this[TOTAL];
  }

  /** Returns the result so far, and goes back to the identity. */
  getThenReset(): T {
    const result = this[TOTAL];
    this.reset();
    return result;
  }
}
