import { box, type Boxed } from '../../internal/boxed.js';
import { unboxShort } from '../../internal/numbers/primitives.js';
import { decodeNarrow, parseNarrow } from '../../internal/numbers/whole-text.js';

const unsigned = (value: number): number => unboxShort(value) & 0xffff;

/** The static members of Short. A `short` is a number; anything but a whole one of 16 bits is refused. */
export const Short = {
  /** The smallest short. */
  MIN_VALUE: -32768,
  /** The largest short. */
  MAX_VALUE: 32767,
  /** The width in bits. */
  SIZE: 16,
  /** The width in bytes. */
  BYTES: 2,
  /** Boxes a short, or the one that a text spells, so that `List.remove` takes it as a value and not an index. */
  valueOf: (value: number | string, radix?: number): Boxed =>
    box(typeof value === 'string' || value == null ? Short.parseShort(value, radix) : unboxShort(value)),
  /**
   * Reads a short.
   * @throws NumberFormatException if the text is not such a number.
   */
  parseShort: (text: string, radix = 10): number => parseNarrow(text, radix, 16),
  /**
   * Reads a literal, as `Integer.decode` does.
   * @throws NumberFormatException if the text is not such a number.
   */
  decode: (literal: string): number => decodeNarrow(literal, 16),
  /** The decimal digits of `value`. */
  toString: (value: number): string => String(unboxShort(value)),
  /** The value itself. */
  hashCode: (value: number): number => unboxShort(value),
  /** `left` less `right`. */
  compare: (left: number, right: number): number => unboxShort(left) - unboxShort(right),
  /** `left` less `right`, both read as unsigned. */
  compareUnsigned: (left: number, right: number): number => unsigned(left) - unsigned(right),
  /** `value` read as unsigned. */
  toUnsignedInt: (value: number): number => unsigned(value),
  /** `value` read as unsigned. */
  toUnsignedLong: (value: number): number => unsigned(value),
  /** The two bytes, swapped. */
  reverseBytes: (value: number): number => ((unsigned(value) << 24) >> 16) | (unsigned(value) >> 8),
};
