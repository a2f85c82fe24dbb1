import { box, type Boxed } from '../../internal/boxed.js';
import {
  compressBits,
  countBits,
  expandBits,
  nonZero,
  reverseGroups,
  trailingZeros,
} from '../../internal/numbers/bits.js';
import { unboxInt } from '../../internal/numbers/primitives.js';
import { decodeWhole, parseWhole, wholeText, type ParseArguments } from '../../internal/numbers/whole-text.js';
import { compareNumbers } from '../../internal/order.js';

const unsigned = (value: number): number => unboxInt(value) >>> 0;

/** The static members of Integer. An `int` is a number; anything but a whole one of 32 bits is refused. */
export const Integer = {
  /** The smallest int. */
  MIN_VALUE: -0x80000000,
  /** The largest int. */
  MAX_VALUE: 0x7fffffff,
  /** The width in bits. */
  SIZE: 32,
  /** The width in bytes. */
  BYTES: 4,
  /** Boxes a number, or the one that a text spells, so that `List.remove` takes it as a value and not an index. */
  valueOf: (value: number | string, radix?: number): Boxed =>
    box(typeof value === 'string' || value == null ? Integer.parseInt(value, radix) : unboxInt(value)),
  /**
   * Reads an int from a text or a range of it. The radix is 10 by default.
   * @throws NumberFormatException if the text is not such a number.
   */
  parseInt: (...args: ParseArguments): number => Number(parseWhole(args, 32, 'signed')),
  /**
   * Reads a number below 2^32, and returns the int with its bits.
   * @throws NumberFormatException if the text is not such a number.
   */
  parseUnsignedInt: (...args: ParseArguments): number => Number(parseWhole(args, 32, 'unsigned')),
  /**
   * Reads a literal: hexadecimal after `0x` or `#`, octal after `0`, else decimal.
   * @throws NumberFormatException if the text is not such a number.
   */
  decode: (literal: string): number => Number(decodeWhole(literal, 32)),
  /** The digits of `value`. A radix outside 2 to 36 counts as 10. */
  toString: (value: number, radix?: number): string => wholeText(unboxInt(value), radix),
  /** The digits of `value` read as unsigned. */
  toUnsignedString: (value: number, radix?: number): string => wholeText(unsigned(value), radix),
  /** The bits in base 16, without leading zeros. */
  toHexString: (value: number): string => unsigned(value).toString(16),
  /** The bits in base 8, without leading zeros. */
  toOctalString: (value: number): string => unsigned(value).toString(8),
  /** The bits, without leading zeros. */
  toBinaryString: (value: number): string => unsigned(value).toString(2),
  /** `value` read as unsigned. */
  toUnsignedLong: (value: number): number => unsigned(value),
  /** The value itself. */
  hashCode: (value: number): number => unboxInt(value),
  /** Negative, zero or positive as `left` is below, equal to or above `right`. */
  compare: (left: number, right: number): number => compareNumbers(unboxInt(left), unboxInt(right)),
  /** Compares two ints read as unsigned. */
  compareUnsigned: (left: number, right: number): number => compareNumbers(unsigned(left), unsigned(right)),
  /** The sum, which wraps around as Java's does. */
  sum: (left: number, right: number): number => (unboxInt(left) + unboxInt(right)) | 0,
  /** The smaller of the two. */
  min: (left: number, right: number): number => Math.min(unboxInt(left), unboxInt(right)),
  /** The larger of the two. */
  max: (left: number, right: number): number => Math.max(unboxInt(left), unboxInt(right)),
  /** -1, 0 or 1, by the sign of `value`. */
  signum: (value: number): number => Math.sign(unboxInt(value)),
  /**
   * The quotient of two ints read as unsigned.
   * @throws ArithmeticException if `divisor` is zero.
   */
  divideUnsigned: (dividend: number, divisor: number): number => (unsigned(dividend) / nonZero(unsigned(divisor))) | 0,
  /**
   * The remainder of two ints read as unsigned.
   * @throws ArithmeticException if `divisor` is zero.
   */
  remainderUnsigned: (dividend: number, divisor: number): number =>
    (unsigned(dividend) % nonZero(unsigned(divisor))) | 0,
  /** How many bits are set. */
  bitCount: (value: number): number => countBits(unboxInt(value)),
  /** `value` with only its top set bit left. */
  highestOneBit: (value: number): number => unboxInt(value) && 1 << (31 - Math.clz32(value)),
  /** `value` with only its bottom set bit left. */
  lowestOneBit: (value: number): number => unboxInt(value) & -value,
  /** How many clear bits stand above the top set one; 32 for zero. */
  numberOfLeadingZeros: (value: number): number => Math.clz32(unboxInt(value)),
  /** How many clear bits stand below the bottom set one; 32 for zero. */
  numberOfTrailingZeros: (value: number): number => trailingZeros(unboxInt(value)),
  /** Shifts left; bits that fall out come back in on the right. */
  rotateLeft: (value: number, distance: number): number =>
    (unboxInt(value) << unboxInt(distance)) | (value >>> -distance),
  /** Shifts right; bits that fall out come back in on the left. */
  rotateRight: (value: number, distance: number): number =>
    (unboxInt(value) >>> unboxInt(distance)) | (value << -distance),
  /** The bits in the opposite order. */
  reverse: (value: number): number => reverseGroups(unboxInt(value), 1),
  /** The bytes in the opposite order. */
  reverseBytes: (value: number): number => reverseGroups(unboxInt(value), 8),
  /** Gathers the bits that `mask` selects at the low end. */
  compress: (value: number, mask: number): number =>
    Number(compressBits(BigInt(unsigned(value)), BigInt(unsigned(mask)))) | 0,
  /** Spreads the low bits over the places that `mask` selects. */
  expand: (value: number, mask: number): number =>
    Number(expandBits(BigInt(unsigned(value)), BigInt(unsigned(mask)))) | 0,
};
