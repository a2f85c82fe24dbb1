import { unboxChar, unboxInt } from '../../internal/numbers/primitives.js';
import { digitValue } from '../../internal/numbers/whole-text.js';
import { IllegalArgumentException } from './IllegalArgumentException.js';

const codePointOf = (character: string | number): number =>
  typeof character === 'string' ? unboxChar(character) : unboxInt(character);
const isBetween = (value: number, first: number, last: number): boolean => value >= first && value <= last;

function matches(character: string | number, pattern: RegExp): boolean {
  const codePoint = codePointOf(character);
  return Character.isValidCodePoint(codePoint) && pattern.test(String.fromCodePoint(codePoint));
}

// JavaScript has only Unicode's full case mappings, which may give several characters. Character maps one to one.
const lowerCaseOf = (text: string): string => [...text.toLowerCase()][0];

function upperCaseOf(text: string): string {
  const upper = text.toUpperCase();
  if ([...upper].length === 1) return upper;
  // A Greek letter with an iota below it has its capital eight or nine places on.
  const capitals = [8, 9].map((distance) => String.fromCodePoint(text.codePointAt(0)! + distance));
  return capitals.find((capital) => capital.toLowerCase() === text) ?? text;
}

function convert(character: string | number, mapping: (text: string) => string): string | number {
  const codePoint = codePointOf(character);
  if (!Character.isValidCodePoint(codePoint)) return codePoint;
  const mapped = mapping(String.fromCodePoint(codePoint));
  return typeof character === 'string' ? mapped : mapped.codePointAt(0)!;
}

/** The small form of a char. */
function toLowerCase(character: string): string;
/** The small form of a code point. */
function toLowerCase(codePoint: number): number;
function toLowerCase(character: string | number): string | number {
  return convert(character, lowerCaseOf);
}

/** The capital form of a char. */
function toUpperCase(character: string): string;
/** The capital form of a code point. */
function toUpperCase(codePoint: number): number;
function toUpperCase(character: string | number): string | number {
  return convert(character, upperCaseOf);
}

/**
 * The commonly used static members of Character. A `char` is a string of one UTF-16 unit, and a code point is a number.
 * Characters are classed by the Unicode version of the JavaScript engine, which may not be the JDK's.
 */
export const Character = {
  /** The smallest char. */
  MIN_VALUE: '\0',
  /** The largest char. */
  MAX_VALUE: '\uffff',
  /** The smallest radix. */
  MIN_RADIX: 2,
  /** The largest radix. */
  MAX_RADIX: 36,
  /** The smallest code point. */
  MIN_CODE_POINT: 0,
  /** The largest code point. */
  MAX_CODE_POINT: 0x10ffff,
  /** The first code point that takes two chars. */
  MIN_SUPPLEMENTARY_CODE_POINT: 0x10000,
  /** The width in bits. */
  SIZE: 16,
  /** The width in bytes. */
  BYTES: 2,
  /** The char itself. */
  valueOf: (character: string): string => String.fromCharCode(unboxChar(character)),
  /**
   * The text of a char or a code point.
   * @throws IllegalArgumentException if the number is no code point.
   */
  toString(character: string | number): string {
    const codePoint = codePointOf(character);
    if (Character.isValidCodePoint(codePoint)) return String.fromCodePoint(codePoint);
    throw new IllegalArgumentException(
      `Not a valid Unicode code point: 0x${(codePoint >>> 0).toString(16).toUpperCase()}`,
    );
  },
  /**
   * The one or two chars of a code point.
   * @throws IllegalArgumentException if the number is no code point.
   */
  toChars: (codePoint: number): string[] => Character.toString(unboxInt(codePoint)).split(''),
  /** The char's UTF-16 unit. */
  hashCode: (character: string): number => unboxChar(character),
  /** The unit of `left` less that of `right`. */
  compare: (left: string, right: string): number => unboxChar(left) - unboxChar(right),
  /** Whether it is a decimal digit of any script. */
  isDigit: (character: string | number): boolean => matches(character, /\p{Nd}/u),
  /** Whether it is a letter. */
  isLetter: (character: string | number): boolean => matches(character, /\p{L}/u),
  /** Whether it is a letter or a decimal digit. */
  isLetterOrDigit: (character: string | number): boolean => matches(character, /[\p{L}\p{Nd}]/u),
  /** Whether it is alphabetic, which some marks and numerals are too. */
  isAlphabetic: (character: string | number): boolean => matches(character, /\p{Alphabetic}/u),
  /** Whether it is in lower case. */
  isLowerCase: (character: string | number): boolean => matches(character, /\p{Lowercase}/u),
  /** Whether it is in upper case. */
  isUpperCase: (character: string | number): boolean => matches(character, /\p{Uppercase}/u),
  /** Whether it is a Unicode space or separator. Tabs and line feeds are not. */
  isSpaceChar: (character: string | number): boolean => matches(character, /\p{Z}/u),
  /** Whether it is a control character. */
  isISOControl: (character: string | number): boolean => matches(character, /\p{Cc}/u),
  /** Whether it is white space. Spaces that forbid a line break are not. */
  isWhitespace: (character: string | number): boolean =>
    isBetween(codePointOf(character), 0x1c, 0x1f) || matches(character, /(?![\u00a0\u2007\u202f])[\t-\r\p{Z}]/u),
  /** The small form, or the character itself if it has none. */
  toLowerCase,
  /** The capital form, or the character itself if it has none that is one character. */
  toUpperCase,
  /** What the character is worth as a digit in `radix`, or -1. */
  digit(character: string | number, radix: number): number {
    const value = digitValue(codePointOf(character));
    return isBetween(unboxInt(radix), 2, 36) && value < radix ? value : -1;
  },
  /** The char that stands for `digit` in `radix`, or the char zero if there is none. */
  forDigit: (digit: number, radix: number): string =>
    isBetween(unboxInt(radix), 2, 36) && isBetween(unboxInt(digit), 0, radix - 1) ? digit.toString(radix) : '\0',
  /** Whether the number is a code point. */
  isValidCodePoint: (codePoint: number): boolean => isBetween(unboxInt(codePoint), 0, 0x10ffff),
  /** How many chars the code point takes. */
  charCount: (codePoint: number): number => (unboxInt(codePoint) < 0x10000 ? 1 : 2),
  /** Whether the char is either half of a pair. */
  isSurrogate: (character: string): boolean => isBetween(unboxChar(character), 0xd800, 0xdfff),
  /** Whether the char is the first half of a pair. */
  isHighSurrogate: (character: string): boolean => isBetween(unboxChar(character), 0xd800, 0xdbff),
  /** Whether the char is the second half of a pair. */
  isLowSurrogate: (character: string): boolean => isBetween(unboxChar(character), 0xdc00, 0xdfff),
  /** The code point of a pair. The halves are not checked. */
  toCodePoint: (high: string, low: string): number =>
    (unboxChar(high) - 0xd800) * 0x400 + (unboxChar(low) - 0xdc00) + 0x10000,
};
