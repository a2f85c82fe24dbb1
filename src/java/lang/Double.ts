import type { LongLike } from '../../internal/arguments.js';
import { box, type Boxed } from '../../internal/boxed.js';
import { doubleBits, longHash } from '../../internal/hash.js';
import { bytes, compareFloating, DOUBLE, hexText, parseFloating } from '../../internal/numbers/floating.js';
import { unboxDouble, unboxLong } from '../../internal/numbers/primitives.js';
import { doubleText } from '../../internal/text.js';

/** The static members of Double. Unlike the collections, `compare` and `hashCode` here tell 0 from -0. */
export const Double = {
  /** Above every finite value. */
  POSITIVE_INFINITY: Infinity,
  /** Below every finite value. */
  NEGATIVE_INFINITY: -Infinity,
  /** Not a number. */
  NaN: NaN,
  /** The largest finite double. */
  MAX_VALUE: 1.7976931348623157e308,
  /** The smallest double above zero. */
  MIN_VALUE: 5e-324,
  /** The smallest double above zero that has full precision. */
  MIN_NORMAL: 2.2250738585072014e-308,
  /** The binary exponent of `MAX_VALUE`. */
  MAX_EXPONENT: 1023,
  /** The binary exponent of `MIN_NORMAL`. */
  MIN_EXPONENT: -1022,
  /** How many significant bits a double has. */
  PRECISION: 53,
  /** The width in bits. */
  SIZE: 64,
  /** The width in bytes. */
  BYTES: 8,
  /** Boxes a double, or the one that a text spells, so that `List.remove` takes it as a value and not an index. */
  valueOf: (value: number | string): Boxed =>
    box(typeof value === 'string' ? Double.parseDouble(value) : unboxDouble(value)),
  /**
   * Reads a decimal or hexadecimal literal, `NaN` or `Infinity`. White space around it is ignored.
   * @throws NumberFormatException if the text is not such a number.
   */
  parseDouble: (text: string): number => parseFloating(text, DOUBLE),
  /** Java's text for a double, which always has a fraction: `2.0`, `1.0E-5`. */
  toString: (value: number): string => doubleText(unboxDouble(value)),
  /** The hexadecimal literal, such as `0x1.8p1`. */
  toHexString: (value: number): string => hexText(unboxDouble(value), DOUBLE),
  /** Java's hash for a double, also where the value is whole. */
  hashCode: (value: number): number => longHash(doubleBits(unboxDouble(value))),
  /** Orders two values, with -0 before 0 and NaN last. */
  compare: (left: number, right: number): number => compareFloating(unboxDouble(left), unboxDouble(right)),
  /** The sum. */
  sum: (left: number, right: number): number => unboxDouble(left) + unboxDouble(right),
  /** The smaller of the two, or NaN if either is. */
  min: (left: number, right: number): number => Math.min(unboxDouble(left), unboxDouble(right)),
  /** The larger of the two, or NaN if either is. */
  max: (left: number, right: number): number => Math.max(unboxDouble(left), unboxDouble(right)),
  /** Whether `value` is NaN. */
  isNaN: (value: number): boolean => Number.isNaN(unboxDouble(value)),
  /** Whether `value` is one of the two infinities. */
  isInfinite: (value: number): boolean => Math.abs(unboxDouble(value)) === Infinity,
  /** Whether `value` is neither infinite nor NaN. */
  isFinite: (value: number): boolean => Number.isFinite(unboxDouble(value)),
  /** The 64 bits of `value`, with one pattern for every NaN. */
  doubleToLongBits: (value: number): bigint => doubleBits(unboxDouble(value)),
  /** The same as `doubleToLongBits`, since JavaScript does not keep NaNs apart. */
  doubleToRawLongBits: (value: number): bigint => doubleBits(unboxDouble(value)),
  /** The double that has these bits. */
  longBitsToDouble(bits: LongLike): number {
    bytes().setBigInt64(0, unboxLong(bits));
    return bytes().getFloat64(0);
  },
};
