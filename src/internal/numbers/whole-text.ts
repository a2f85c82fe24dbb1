// Whole numbers of every width to and from text, with the JDK's messages.
import { NumberFormatException } from '../../java/lang/NumberFormatException.js';
import { toInt } from '../arguments.js';
import { checkRange } from '../bounds.js';
import { toText } from './primitives.js';

/** A text and perhaps a radix, or a text, a range within it and a radix. */
export type ParseArguments = [text: string, radix?: number] | [text: string, begin: number, end: number, radix: number];

const isDecimal = (codePoint: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(codePoint));

/** What a character is worth in base 36, or -1. Digits of all scripts count, and so do full-width Latin letters. */
export function digitValue(codePoint: number): number {
  for (const first of [0x41, 0x61, 0xff21, 0xff41]) {
    if (codePoint >= first && codePoint < first + 26) return codePoint - first + 10;
  }
  if (codePoint < 0x80) return codePoint >= 0x30 && codePoint <= 0x39 ? codePoint - 0x30 : -1;
  if (codePoint > 0x10ffff || !isDecimal(codePoint)) return -1;
  // Unicode lays decimal digits out in runs of ten, from zero up.
  let start = codePoint;
  while (isDecimal(start - 1)) start--;
  return (codePoint - start) % 10;
}

/** The digits of `value`. A radix outside 2 to 36 counts as 10. */
export function wholeText(value: number | bigint, radix = 10): string {
  const base = toInt(radix);
  return value.toString(base < 2 || base > 36 ? 10 : base);
}

export function badInput(text: string, radix = 10): NumberFormatException {
  return new NumberFormatException(`For input string: "${text}"${radix === 10 ? '' : ` under radix ${radix}`}`);
}

/** Reads a number that must fit in `bits` bits. */
export function parseWhole(args: ParseArguments, bits: 32 | 64, sign: 'signed' | 'unsigned'): bigint {
  const isRange = args.length === 4;
  if (!isRange && args[0] == null) throw new NumberFormatException('Cannot parse null string');
  let text = toText(args[0]);
  if (isRange) checkRange(toInt(args[1]), toInt(args[2]), text.length);
  const radix = toInt(isRange ? args[3] : (args[1] ?? 10));
  if (radix < 2) throw new NumberFormatException(`radix ${radix} less than Character.MIN_RADIX`);
  if (radix > 36) throw new NumberFormatException(`radix ${radix} greater than Character.MAX_RADIX`);
  if (isRange) text = text.slice(args[1], args[2]);

  const isNegative = text.startsWith('-');
  if (isNegative && sign === 'unsigned') {
    throw new NumberFormatException(`Illegal leading minus sign on unsigned string ${args[0]}.`);
  }
  const refuse = (index: number): NumberFormatException =>
    isRange && text ? new NumberFormatException(`Error at index ${index} in: "${text}"`) : badInput(text, radix);
  const start = isNegative || text.startsWith('+') ? 1 : 0;
  if (start === text.length) throw refuse(start);
  const largest = (1n << BigInt(sign === 'signed' ? bits - 1 : bits)) - (isNegative ? 0n : 1n);
  let size = 0n;
  for (let index = start; index < text.length; index++) {
    const digit = digitValue(text.charCodeAt(index));
    if (digit < 0 || digit >= radix) throw refuse(index);
    size = size * BigInt(radix) + BigInt(digit);
    if (size <= largest) continue;
    if (sign === 'signed') throw refuse(index);
    throw new NumberFormatException(`String value ${text} exceeds range of unsigned ${bits === 32 ? 'int' : 'long'}.`);
  }
  return BigInt.asIntN(bits, isNegative ? -size : size);
}

/** Reads a literal: hexadecimal after `0x` or `#`, octal after `0`, else decimal. */
export function decodeWhole(literal: string, bits: 32 | 64): bigint {
  if (toText(literal) === '') throw new NumberFormatException('Zero length string');
  const [, sign, prefix, digits] = /^([-+]?)(0[xX]|#|0(?=.)|)(.*)$/s.exec(literal)!;
  if (/^[-+]/.test(digits)) throw new NumberFormatException('Sign character in wrong position');
  const radix = prefix === '' ? 10 : prefix === '0' ? 8 : 16;
  return parseWhole([sign === '-' ? sign + digits : digits, radix], bits, 'signed');
}

/** Reads a byte or a short. */
export function parseNarrow(text: string, radix: number, bits: 8 | 16): number {
  const value = parseWhole([text, radix], 32, 'signed');
  if (BigInt.asIntN(bits, value) === value) return Number(value);
  throw new NumberFormatException(`Value out of range. Value:"${text}" Radix:${radix}`);
}

/** Reads the literal of a byte or a short. */
export function decodeNarrow(literal: string, bits: 8 | 16): number {
  const value = decodeWhole(literal, 32);
  if (BigInt.asIntN(bits, value) === value) return Number(value);
  throw new NumberFormatException(`Value ${value} out of range from input ${literal}`);
}
