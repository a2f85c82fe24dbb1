// Turns a generator's raw values into values in a range, using up as many of them as the JDK is seen to.
import { IllegalArgumentException } from '../../java/lang/IllegalArgumentException.js';

/** Throws unless `bound` is above 0. */
export function checkBound(bound: number | bigint): void {
  if (bound <= 0) throw new IllegalArgumentException('bound must be positive');
}

/** Throws unless `origin` is below `bound`, and both are finite. */
export function checkOrigin(origin: number | bigint, bound: number | bigint): void {
  if (!(-Infinity < origin && origin < bound && bound < Infinity)) {
    throw new IllegalArgumentException('bound must be greater than origin');
  }
}

/** The remainder of a 31-bit draw. A draw in the last, incomplete run of `width` values would skew it, and is redone. */
export function fairRemainder(draw: () => number, width: number): number {
  for (;;) {
    const value = draw();
    const remainder = value % width;
    if (value - remainder + width <= 2 ** 31) return remainder;
  }
}

/** An int in `origin..bound`, from whole ints. */
export function intBetween(draw: () => number, origin: number, bound: number): number {
  const width = bound - origin;
  if ((width & (width - 1)) === 0) return origin + (draw() & (width - 1));
  if (width < 2 ** 31) return origin + fairRemainder(() => draw() >>> 1, width);
  for (;;) {
    const value = draw();
    if (value >= origin && value < bound) return value;
  }
}

/** A long in `origin..bound`, from whole longs, by the same three rules as {@link intBetween}. */
export function longBetween(draw: () => bigint, origin: bigint, bound: bigint): bigint {
  const width = bound - origin;
  if ((width & (width - 1n)) === 0n) return origin + (draw() & (width - 1n));
  for (;;) {
    const value = draw();
    if (width < 2n ** 63n) {
      const positive = BigInt.asUintN(64, value) >> 1n;
      const remainder = positive % width;
      if (positive - remainder + width <= 2n ** 63n) return origin + remainder;
    } else if (value >= origin && value < bound) return value;
  }
}

/** The arithmetic of `float` or of `double`. */
export interface Precision {
  /** The nearest value of this precision. */
  round(value: number): number;
  /** The next value below a finite one. */
  below(value: number): number;
}

/** The arithmetic of `float`. */
export const FLOAT: Precision = {
  round: (value) => Math.fround(value),
  below(value) {
    const floats = Float32Array.of(value || -0);
    new Int32Array(floats.buffer)[0] += value > 0 ? -1 : 1;
    return floats[0];
  },
};

/** The arithmetic of `double`. */
export const DOUBLE: Precision = {
  round: (value) => value,
  below(value) {
    const doubles = Float64Array.of(value || -0);
    new BigInt64Array(doubles.buffer)[0] += value > 0 ? -1n : 1n;
    return doubles[0];
  },
};

/** Stretches a fraction in `0..1` over `origin..bound`. Rounding never takes it up to `bound`. */
export function stretch(fraction: number, origin: number, bound: number, { round, below }: Precision): number {
  // A width that overflows is worked out at half scale.
  const scale = round(bound - origin) < Infinity ? 1 : 2;
  const width = round(bound / scale - origin / scale);
  const value = round(round(round(fraction * width) + origin / scale) * scale);
  return value < bound ? value : below(bound);
}
