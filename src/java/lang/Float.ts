import { box, type Boxed } from '../../internal/boxed.js';
import {
  bytes,
  compareFloating,
  FLOAT,
  floatBits,
  floatText,
  hexText,
  parseFloating,
} from '../../internal/numbers/floating.js';
import { unboxFloat, unboxInt } from '../../internal/numbers/primitives.js';

/** The static members of Float. A `float` is a number, which they round with `Math.fround`. */
export const Float = {
  /** Above every finite value. */
  POSITIVE_INFINITY: Infinity,
  /** Below every finite value. */
  NEGATIVE_INFINITY: -Infinity,
  /** Not a number. */
  NaN: NaN,
  /** The largest finite float. */
  MAX_VALUE: 3.4028234663852886e38,
  /** The smallest float above zero. */
  MIN_VALUE: 1.401298464324817e-45,
  /** The smallest float above zero that has full precision. */
  MIN_NORMAL: 1.1754943508222875e-38,
  /** The binary exponent of `MAX_VALUE`. */
  MAX_EXPONENT: 127,
  /** The binary exponent of `MIN_NORMAL`. */
  MIN_EXPONENT: -126,
  /** How many significant bits a float has. */
  PRECISION: 24,
  /** The width in bits. */
  SIZE: 32,
  /** The width in bytes. */
  BYTES: 4,
  /** Boxes a float, or the one that a text spells, so that `List.remove` takes it as a value and not an index. */
  valueOf: (value: number | string): Boxed =>
    box(typeof value === 'string' ? Float.parseFloat(value) : unboxFloat(value)),
  /**
   * Reads a decimal or hexadecimal literal, `NaN` or `Infinity`. White space around it is ignored.
   * @throws NumberFormatException if the text is not such a number.
   */
  parseFloat: (text: string): number => Math.fround(parseFloating(text, FLOAT)),
  /** Java's text for a float, which always has a fraction: `2.0`, `1.0E-5`. */
  toString: (value: number): string => floatText(unboxFloat(value)),
  /** The hexadecimal literal, such as `0x1.8p1`. */
  toHexString: (value: number): string => hexText(unboxFloat(value), FLOAT),
  /** Java's hash for a float, also where the value is whole. */
  hashCode: (value: number): number => floatBits(unboxFloat(value)),
  /** Orders two values, with -0 before 0 and NaN last. */
  compare: (left: number, right: number): number => compareFloating(unboxFloat(left), unboxFloat(right)),
  /** The sum. */
  sum: (left: number, right: number): number => Math.fround(unboxFloat(left) + unboxFloat(right)),
  /** The smaller of the two, or NaN if either is. */
  min: (left: number, right: number): number => Math.min(unboxFloat(left), unboxFloat(right)),
  /** The larger of the two, or NaN if either is. */
  max: (left: number, right: number): number => Math.max(unboxFloat(left), unboxFloat(right)),
  /** Whether `value` is NaN. */
  isNaN: (value: number): boolean => Number.isNaN(unboxFloat(value)),
  /** Whether `value` is one of the two infinities. */
  isInfinite: (value: number): boolean => Math.abs(unboxFloat(value)) === Infinity,
  /** Whether `value` is neither infinite nor NaN. */
  isFinite: (value: number): boolean => Number.isFinite(unboxFloat(value)),
  /** The 32 bits of `value`, with one pattern for every NaN. */
  floatToIntBits: (value: number): number => floatBits(unboxFloat(value)),
  /** The same as `floatToIntBits`, since JavaScript does not keep NaNs apart. */
  floatToRawIntBits: (value: number): number => floatBits(unboxFloat(value)),
  /** The float that has these bits. */
  intBitsToFloat(bits: number): number {
    bytes().setInt32(0, unboxInt(bits));
    return bytes().getFloat32(0);
  },
};
