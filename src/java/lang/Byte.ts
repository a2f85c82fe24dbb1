import { box, type Boxed } from '../../internal/boxed.js';
import { unboxByte } from '../../internal/numbers/primitives.js';
import { decodeNarrow, parseNarrow } from '../../internal/numbers/whole-text.js';

const unsigned = (value: number): number => unboxByte(value) & 0xff;

/** The static members of Byte. A `byte` is a number; anything but a whole one of 8 bits is refused. */
export const Byte = {
  /** The smallest byte. */
  MIN_VALUE: -128,
  /** The largest byte. */
  MAX_VALUE: 127,
  /** The width in bits. */
  SIZE: 8,
  /** The width in bytes. */
  BYTES: 1,
  /** Boxes a byte, or the one that a text spells, so that `List.remove` takes it as a value and not an index. */
  valueOf: (value: number | string, radix?: number): Boxed =>
    box(typeof value === 'string' || value == null ? Byte.parseByte(value, radix) : unboxByte(value)),
  /**
   * Reads a byte.
   * @throws NumberFormatException if the text is not such a number.
   */
  parseByte: (text: string, radix = 10): number => parseNarrow(text, radix, 8),
  /**
   * Reads a literal, as `Integer.decode` does.
   * @throws NumberFormatException if the text is not such a number.
   */
  decode: (literal: string): number => decodeNarrow(literal, 8),
  /** The decimal digits of `value`. */
  toString: (value: number): string => String(unboxByte(value)),
  /** The value itself. */
  hashCode: (value: number): number => unboxByte(value),
  /** `left` less `right`. */
  compare: (left: number, right: number): number => unboxByte(left) - unboxByte(right),
  /** `left` less `right`, both read as unsigned. */
  compareUnsigned: (left: number, right: number): number => unsigned(left) - unsigned(right),
  /** `value` read as unsigned. */
  toUnsignedInt: (value: number): number => unsigned(value),
  /** `value` read as unsigned. */
  toUnsignedLong: (value: number): number => unsigned(value),
};
