// The generator is the 48-bit linear congruential one that Java specifies. Its state is kept in two halves of 24 bits,
// whose products fit a double exactly, so that drawing needs no bigint. Every value comes from `next`, by way of the
// same overridable methods as in Java.
import { nonNull, toCount, toDouble, toInt, toLong, wrongArgument, type LongLike } from '../../internal/arguments.js';
import { declareClass } from '../../internal/classes.js';
import {
  checkBound,
  checkOrigin,
  DOUBLE,
  fairRemainder,
  FLOAT,
  intBetween,
  longBetween,
  stretch,
  type Precision,
} from '../../internal/random/bounded.js';
import { DrawSpliterator } from '../../internal/random/DrawSpliterator.js';
import { UNKNOWN_SIZE } from '../../internal/spliterators.js';
import { streamOf } from '../../internal/streams/Pipeline.js';
import { IllegalArgumentException } from '../lang/IllegalArgumentException.js';
import { UnsupportedOperationException } from '../lang/UnsupportedOperationException.js';
import type { DoubleStream } from './stream/DoubleStream.js';
import type { IntStream } from './stream/IntStream.js';
import type { LongStream } from './stream/LongStream.js';
import type { Stream } from './stream/Stream.js';

const MULTIPLIER = 0x5deece66dn;
const MULTIPLIER_HIGH = 0x5de;
const MULTIPLIER_LOW = 0xece66d;
const HALF = 0xffffff;

/** The `origin` and `bound` among the arguments of `nextFloat` or `nextDouble`, checked. */
function fractionRange(args: number[], { round }: Precision): [number, number] {
  const first = round(toDouble(args[0]));
  if (args.length === 1) {
    if (first > 0 && first < Infinity) return [0, first];
    throw new IllegalArgumentException('bound must be finite and positive');
  }
  const bound = round(toDouble(args[1]));
  checkOrigin(first, bound);
  return [first, bound];
}

/** Checks the arguments of `ints`, `longs` or `doubles`. Returns a stream of the size wanted, and the range if any. */
function draws<T extends number | bigint>(args: LongLike[], take: (value: unknown) => T): [Stream<unknown>, [T, T]] {
  const size = args.length % 2 === 1 ? toCount(args[0]) : UNKNOWN_SIZE;
  if (size < 0) throw new IllegalArgumentException('size must be non-negative');
  const range = args.slice(args.length % 2).map(take) as [T, T];
  if (range.length > 0) checkOrigin(...range);
  return [streamOf(new DrawSpliterator(0, size)).unordered(), range];
}

/**
 * Pseudorandom numbers: for a given seed, the same ones as in Java. They are not fit for secrets. A subclass can
 * replace the generator by overriding {@link next}. In every range the origin is included and the bound is not, and an
 * empty range is an IllegalArgumentException.
 *
 * @example
 * ```ts
 * import { Random } from 'juc-ts';
 *
 * new Random(42).nextInt(100); // 0
 * ```
 */
export class Random {
  static {
    declareClass(this, 'java.util.Random', 'Serializable');
  }

  #high = 0;
  #low = 0;
  /** Gaussian values come in pairs. This is the second, until it is asked for. */
  #spareGaussian: number | undefined;

  /** Starts from `seed`, or else from a random one. As in Java, it calls {@link setSeed}, a subclass's too. */
  constructor(seed: LongLike = Math.floor(Math.random() * 2 ** 48)) {
    this.setSeed(toLong(seed));
  }

  /** Restarts the sequence, as a new generator with this seed would. Only the low 48 bits count. */
  setSeed(seed: LongLike): void {
    const state = toLong(seed) ^ MULTIPLIER;
    this.#high = Number(BigInt.asUintN(24, state >> 24n));
    this.#low = Number(BigInt.asUintN(24, state));
    this.#spareGaussian = undefined;
  }

  /** Steps the generator, and returns an int with `bits` random low bits, from 1 to 32. */
  protected next(bits: number): number {
    const product = this.#low * MULTIPLIER_LOW + 11;
    const carry = Math.floor(product / 2 ** 24);
    this.#high = (Math.imul(this.#high, MULTIPLIER_LOW) + Math.imul(this.#low, MULTIPLIER_HIGH) + carry) & HALF;
    this.#low = product - carry * 2 ** 24;
    return (((this.#high << 8) | (this.#low >>> 16)) >>> (32 - bits)) | 0;
  }

  /** Fills an array with bytes from -128 to 127. A Uint8Array gets the same bits. */
  nextBytes(bytes: number[] | Int8Array | Uint8Array): void {
    if (!Array.isArray(nonNull(bytes)) && !ArrayBuffer.isView(bytes)) throw wrongArgument('an array', bytes);
    let bits = 0;
    for (let index = 0; index < bytes.length; index++) {
      bits = index % 4 === 0 ? this.nextInt() : bits >> 8;
      bytes[index] = (bits << 24) >> 24;
    }
  }

  /** Any `int`. */
  nextInt(): number;
  /** An `int` from 0 up to `bound`. */
  nextInt(bound: number): number;
  /** An `int` from `origin` up to `bound`. */
  nextInt(origin: number, bound: number): number;
  nextInt(first?: number, second?: number): number {
    if (arguments.length === 0) return this.next(32);
    if (arguments.length === 1) return this.#intBelow(toInt(first));
    const [origin, bound] = [toInt(first), toInt(second)];
    checkOrigin(origin, bound);
    return intBetween(() => this.nextInt(), origin, bound);
  }

  #intBelow(bound: number): number {
    checkBound(bound);
    // A power of two takes the high bits, which are this generator's best.
    if ((bound & (bound - 1)) === 0) return Math.floor((bound * this.next(31)) / 2 ** 31);
    return fairRemainder(() => this.next(31), bound);
  }

  /** Any `long` that 48 bits of state can give. */
  nextLong(): bigint;
  /** A `long` from 0 up to `bound`. */
  nextLong(bound: LongLike): bigint;
  /** A `long` from `origin` up to `bound`. */
  nextLong(origin: LongLike, bound: LongLike): bigint;
  nextLong(...args: LongLike[]): bigint {
    if (args.length === 0) return BigInt.asIntN(64, (BigInt(this.next(32)) << 32n) + BigInt(this.next(32)));
    const [origin, bound] = (args.length === 1 ? [0, args[0]] : args).map(toLong);
    if (args.length === 1) checkBound(bound);
    checkOrigin(origin, bound);
    return longBetween(() => this.nextLong(), origin, bound);
  }

  /** True or false, at even odds. */
  nextBoolean(): boolean {
    return this.next(1) !== 0;
  }

  /** A `float` from 0 up to 1. */
  nextFloat(): number;
  /** A `float` from 0 up to `bound`, which must be finite. */
  nextFloat(bound: number): number;
  /** A `float` from `origin` up to `bound`, which must both be finite. */
  nextFloat(origin: number, bound: number): number;
  nextFloat(...args: number[]): number {
    if (args.length === 0) return this.next(24) / 2 ** 24;
    const range = fractionRange(args, FLOAT);
    return stretch(this.nextFloat(), ...range, FLOAT);
  }

  /** A `double` from 0 up to 1. */
  nextDouble(): number;
  /** A `double` from 0 up to `bound`, which must be finite. */
  nextDouble(bound: number): number;
  /** A `double` from `origin` up to `bound`, which must both be finite. */
  nextDouble(origin: number, bound: number): number;
  nextDouble(...args: number[]): number {
    if (args.length === 0) return (this.next(26) * 2 ** 27 + this.next(27)) / 2 ** 53;
    const range = fractionRange(args, DOUBLE);
    return stretch(this.nextDouble(), ...range, DOUBLE);
  }

  /**
   * A value from the normal distribution with mean 0 and standard deviation 1, by Marsaglia's polar method.
   * @throws UnsupportedOperationException if it is given a mean and a deviation: Java's sequence for those is not ported.
   */
  nextGaussian(): number {
    if (arguments.length > 0) throw new UnsupportedOperationException('Use mean + deviation * nextGaussian()');
    const spare = this.#spareGaussian;
    this.#spareGaussian = undefined;
    if (spare !== undefined) return spare;
    for (;;) {
      const x = 2 * this.nextDouble() - 1;
      const y = 2 * this.nextDouble() - 1;
      const square = x * x + y * y;
      if (square > 0 && square < 1) {
        const scale = Math.sqrt((-2 * Math.log(square)) / square);
        this.#spareGaussian = y * scale;
        return x * scale;
      }
    }
  }

  /** False: the algorithm is not marked for removal. */
  isDeprecated(): boolean {
    return false;
  }

  /** A stream of `size` results of {@link nextInt}, or an endless one. Each is drawn when it is needed. */
  ints(size?: LongLike): IntStream;
  /** An endless stream of ints from `origin` up to `bound`. */
  ints(origin: number, bound: number): IntStream;
  /** A stream of `size` ints from `origin` up to `bound`. */
  ints(size: LongLike, origin: number, bound: number): IntStream;
  ints(...args: (LongLike | undefined)[]): IntStream {
    const [stream, range] = draws(args as LongLike[], toInt);
    return stream.mapToInt(() => this.nextInt(...range));
  }

  /** A stream of `size` results of {@link nextLong}, or an endless one. Each is drawn when it is needed. */
  longs(size?: LongLike): LongStream;
  /** An endless stream of longs from `origin` up to `bound`. */
  longs(origin: LongLike, bound: LongLike): LongStream;
  /** A stream of `size` longs from `origin` up to `bound`. */
  longs(size: LongLike, origin: LongLike, bound: LongLike): LongStream;
  longs(...args: (LongLike | undefined)[]): LongStream {
    const [stream, range] = draws(args as LongLike[], toLong);
    return stream.mapToLong(() => this.nextLong(...range));
  }

  /** A stream of `size` results of {@link nextDouble}, or an endless one. Each is drawn when it is needed. */
  doubles(size?: LongLike): DoubleStream;
  /** An endless stream of doubles from `origin` up to `bound`. */
  doubles(origin: number, bound: number): DoubleStream;
  /** A stream of `size` doubles from `origin` up to `bound`. */
  doubles(size: LongLike, origin: number, bound: number): DoubleStream;
  doubles(...args: (LongLike | undefined)[]): DoubleStream {
    const [stream, range] = draws(args as LongLike[], toDouble);
    return stream.mapToDouble(() => this.nextDouble(...range));
  }
}
