import { wrongArgument, type LongLike } from '../../internal/arguments.js';
import { box, type Boxed } from '../../internal/boxed.js';
import { longHash } from '../../internal/hash.js';
import {
  compressBits,
  countBits,
  expandBits,
  nonZero,
  reverseGroups,
  trailingZeros,
} from '../../internal/numbers/bits.js';
import { unboxInt, unboxLong } from '../../internal/numbers/primitives.js';
import { decodeWhole, parseWhole, wholeText, type ParseArguments } from '../../internal/numbers/whole-text.js';
import { compareNumbers } from '../../internal/order.js';

const wrap = (value: bigint): bigint => BigInt.asIntN(64, value);
const unsigned = (value: LongLike): bigint => BigInt.asUintN(64, unboxLong(value));
const high = (value: LongLike): number => Number(unboxLong(value) >> 32n);
const low = (value: LongLike): number => Number(BigInt.asIntN(32, unboxLong(value)));

function reverseLong(value: LongLike, width: 1 | 8): bigint {
  return (BigInt(reverseGroups(low(value), width)) << 32n) | BigInt(reverseGroups(high(value), width) >>> 0);
}

function rotate(value: LongLike, distance: number): bigint {
  return wrap((unsigned(value) << BigInt(distance & 63)) | (unsigned(value) >> BigInt(-distance & 63)));
}

/** A bigint never equals a number, so a port that keeps its longs as numbers must get a number back. */
function inFormOf(left: LongLike, right: LongLike, result: bigint): LongLike {
  if (typeof left === 'bigint' || typeof right === 'bigint') return result;
  if (unboxLong(Number(result)) === result) return Number(result);
  throw wrongArgument('a bigint, since no number holds the result', left);
}

/** Boxes a number, so that `List.remove` takes it as a value and not an index. */
function valueOf(value: number): Boxed;
/** The bigint itself, or the long that a text spells. */
function valueOf(value: bigint | string, radix?: number): bigint;
function valueOf(value: LongLike | string, radix?: number): Boxed | bigint {
  if (typeof value === 'string' || value == null) return Long.parseLong(value, radix);
  const long = unboxLong(value);
  return typeof value === 'bigint' ? long : box(Number(long));
}

/** The sum of two numbers, as a number. */
function sum(left: number, right: number): number;
/** The sum of two longs, as a bigint. */
function sum(left: bigint, right: LongLike): bigint;
/** The sum of two longs: a bigint if either is one. */
function sum(left: LongLike, right: LongLike): LongLike;
function sum(left: LongLike, right: LongLike): LongLike {
  return inFormOf(left, right, wrap(unboxLong(left) + unboxLong(right)));
}

/** The smaller of two numbers, as a number. */
function min(left: number, right: number): number;
/** The smaller of two longs, as a bigint. */
function min(left: bigint, right: LongLike): bigint;
/** The smaller of two longs: a bigint if either is one. */
function min(left: LongLike, right: LongLike): LongLike;
function min(left: LongLike, right: LongLike): LongLike {
  return inFormOf(left, right, unboxLong(Long.compare(left, right) < 0 ? left : right));
}

/** The larger of two numbers, as a number. */
function max(left: number, right: number): number;
/** The larger of two longs, as a bigint. */
function max(left: bigint, right: LongLike): bigint;
/** The larger of two longs: a bigint if either is one. */
function max(left: LongLike, right: LongLike): LongLike;
function max(left: LongLike, right: LongLike): LongLike {
  return inFormOf(left, right, unboxLong(Long.compare(left, right) > 0 ? left : right));
}

/**
 * The static members of Long. They take a number or a bigint. A `long` comes back as a bigint, except that `valueOf`,
 * `sum`, `min` and `max` give numbers for numbers.
 */
export const Long = {
  /** The smallest long. */
  MIN_VALUE: -0x8000000000000000n,
  /** The largest long. */
  MAX_VALUE: 0x7fffffffffffffffn,
  /** The width in bits. */
  SIZE: 64,
  /** The width in bytes. */
  BYTES: 8,
  /** Boxes a number, or reads a text. */
  valueOf,
  /**
   * Reads a long from a text or a range of it. The radix is 10 by default.
   * @throws NumberFormatException if the text is not such a number.
   */
  parseLong: (...args: ParseArguments): bigint => parseWhole(args, 64, 'signed'),
  /**
   * Reads a number below 2^64, and returns the long with its bits.
   * @throws NumberFormatException if the text is not such a number.
   */
  parseUnsignedLong: (...args: ParseArguments): bigint => parseWhole(args, 64, 'unsigned'),
  /**
   * Reads a literal: hexadecimal after `0x` or `#`, octal after `0`, else decimal.
   * @throws NumberFormatException if the text is not such a number.
   */
  decode: (literal: string): bigint => decodeWhole(literal, 64),
  /** The digits of `value`. A radix outside 2 to 36 counts as 10. */
  toString: (value: LongLike, radix?: number): string => wholeText(unboxLong(value), radix),
  /** The digits of `value` read as unsigned. */
  toUnsignedString: (value: LongLike, radix?: number): string => wholeText(unsigned(value), radix),
  /** The bits in base 16, without leading zeros. */
  toHexString: (value: LongLike): string => unsigned(value).toString(16),
  /** The bits in base 8, without leading zeros. */
  toOctalString: (value: LongLike): string => unsigned(value).toString(8),
  /** The bits, without leading zeros. */
  toBinaryString: (value: LongLike): string => unsigned(value).toString(2),
  /** The two halves, joined by exclusive or. */
  hashCode: (value: LongLike): number => longHash(unboxLong(value)),
  /** Negative, zero or positive as `left` is below, equal to or above `right`. */
  compare: (left: LongLike, right: LongLike): number => compareNumbers(unboxLong(left), unboxLong(right)),
  /** Compares two longs read as unsigned. */
  compareUnsigned: (left: LongLike, right: LongLike): number => compareNumbers(unsigned(left), unsigned(right)),
  /**
   * The sum, which wraps around as Java's does.
   * @throws IllegalArgumentException if both are numbers, and no number holds the sum exactly.
   */
  sum,
  /** The smaller of the two. */
  min,
  /** The larger of the two. */
  max,
  /** -1, 0 or 1, by the sign of `value`. */
  signum: (value: LongLike): number => compareNumbers(unboxLong(value), 0n),
  /**
   * The quotient of two longs read as unsigned.
   * @throws ArithmeticException if `divisor` is zero.
   */
  divideUnsigned: (dividend: LongLike, divisor: LongLike): bigint =>
    wrap(unsigned(dividend) / nonZero(unsigned(divisor))),
  /**
   * The remainder of two longs read as unsigned.
   * @throws ArithmeticException if `divisor` is zero.
   */
  remainderUnsigned: (dividend: LongLike, divisor: LongLike): bigint =>
    wrap(unsigned(dividend) % nonZero(unsigned(divisor))),
  /** How many bits are set. */
  bitCount: (value: LongLike): number => countBits(high(value)) + countBits(low(value)),
  /** `value` with only its top set bit left. */
  highestOneBit: (value: LongLike): bigint => wrap((1n << 63n) >> BigInt(Long.numberOfLeadingZeros(value))),
  /** `value` with only its bottom set bit left. */
  lowestOneBit: (value: LongLike): bigint => wrap(unboxLong(value) & -unboxLong(value)),
  /** How many clear bits stand above the top set one; 64 for zero. */
  numberOfLeadingZeros: (value: LongLike): number =>
    high(value) ? Math.clz32(high(value)) : 32 + Math.clz32(low(value)),
  /** How many clear bits stand below the bottom set one; 64 for zero. */
  numberOfTrailingZeros: (value: LongLike): number =>
    low(value) ? trailingZeros(low(value)) : 32 + trailingZeros(high(value)),
  /** Shifts left; bits that fall out come back in on the right. */
  rotateLeft: (value: LongLike, distance: number): bigint => rotate(value, unboxInt(distance)),
  /** Shifts right; bits that fall out come back in on the left. */
  rotateRight: (value: LongLike, distance: number): bigint => rotate(value, -unboxInt(distance)),
  /** The bits in the opposite order. */
  reverse: (value: LongLike): bigint => reverseLong(value, 1),
  /** The bytes in the opposite order. */
  reverseBytes: (value: LongLike): bigint => reverseLong(value, 8),
  /** Gathers the bits that `mask` selects at the low end. */
  compress: (value: LongLike, mask: LongLike): bigint => wrap(compressBits(unsigned(value), unsigned(mask))),
  /** Spreads the low bits over the places that `mask` selects. */
  expand: (value: LongLike, mask: LongLike): bigint => wrap(expandBits(unsigned(value), unsigned(mask))),
};
