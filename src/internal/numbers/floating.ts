// Floats and doubles to and from text and bits.
import { NumberFormatException } from '../../java/lang/NumberFormatException.js';
import { compareNumbers } from '../order.js';
import { doubleText } from '../text.js';
import { toText } from './primitives.js';
import { badInput } from './whole-text.js';

/** A binary format: how many bits of precision it has, and the power of two of its smallest value. */
interface Format {
  precision: number;
  tiniest: number;
}

export const FLOAT: Format = { precision: 24, tiniest: -149 };
export const DOUBLE: Format = { precision: 53, tiniest: -1074 };

let scratch: DataView | undefined;

/** Eight bytes through which to read a number's bits. */
export function bytes(): DataView {
  return (scratch ??= new DataView(new ArrayBuffer(8)));
}

/** The 32 bits of a float, with one pattern for every NaN. */
export function floatBits(value: number): number {
  bytes().setFloat32(0, value);
  return value === value ? bytes().getInt32(0) : 0x7fc00000;
}

/** The total order of floating values: -0 comes before 0, and NaN last. */
export function compareFloating(left: number, right: number): number {
  return left === 0 && right === 0 ? compareNumbers(1 / left, 1 / right) : compareNumbers(left, right);
}

/** The value of `format` nearest to a fraction, with ties to even. Going by way of a double would round twice. */
function nearest(numerator: bigint, denominator: bigint, { precision, tiniest }: Format): number {
  const over = (power: number): [bigint, bigint] =>
    power < 0 ? [numerator << BigInt(-power), denominator] : [numerator, denominator << BigInt(power)];
  let power = Math.max(tiniest, numerator.toString(2).length - denominator.toString(2).length - precision);
  let [top, bottom] = over(power);
  if ((top / bottom) >> BigInt(precision) > 0n) [top, bottom] = over(++power);
  const whole = top / bottom;
  const roundsUp = (top % bottom) * 2n + (whole & 1n) > bottom;
  return Number(roundsUp ? whole + 1n : whole) * 2 ** power;
}

/** `digits` times `base` to the power of `exponent`. */
function scaled(digits: bigint, base: bigint, exponent: number, format: Format): number {
  // Further out, the result is zero or infinite in any case.
  const bounded = Math.max(-1100 - digits.toString(2).length, Math.min(1100, exponent));
  const scale = base ** BigInt(Math.abs(bounded));
  return digits === 0n ? 0 : bounded < 0 ? nearest(digits, scale, format) : nearest(digits * scale, 1n, format);
}

function parseSize(text: string, format: Format): number | undefined {
  if (text === 'NaN' || text === 'Infinity') return Number(text);
  const hex = /^0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([-+]?\d+)[fd]?$/i.exec(text);
  const match = hex ?? /^(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d+))?[fd]?$/i.exec(text);
  if (!match) return undefined;
  const [, whole, fraction = '', exponent = '0'] = match;
  if (hex) return scaled(BigInt(`0x${whole}${fraction}`), 2n, Number(exponent) - 4 * fraction.length, format);
  if (format === DOUBLE) return Number.parseFloat(text);
  return scaled(BigInt(whole + fraction), 10n, Number(exponent) - fraction.length, format);
}

/** Reads a decimal or hexadecimal literal, `NaN` or `Infinity`, with any white space around it. */
export function parseFloating(given: string, format: Format): number {
  const untrimmed = toText(given);
  let [start, end] = [0, untrimmed.length];
  while (start < end && untrimmed[start] <= ' ') start++;
  while (start < end && untrimmed[end - 1] <= ' ') end--;
  const text = untrimmed.slice(start, end);
  if (text === '') throw new NumberFormatException('empty String');
  const size = parseSize(text.replace(/^[-+]/, ''), format);
  if (size !== undefined) return text.startsWith('-') ? -size : size;
  throw /^[-+]?\d*\.\d*\./.test(text) ? new NumberFormatException('multiple points') : badInput(text);
}

/** The shortest decimal, of two digits or more, that reads back as this float. Of two such, the nearer, then the even. */
export function floatText(value: number): string {
  if (value === 0 || !Number.isFinite(value)) return doubleText(value);
  const size = Math.abs(value);
  const [exact, exponent] = size.toExponential(99).replace('.', '').split('e');
  for (let length = 2; ; length++) {
    const below = Number(exact.slice(0, length));
    const rest = exact.slice(length).replace(/0+$/, '');
    const isAboveNearer = rest > '5' || (rest === '5' && below % 2 === 1);
    for (const digits of isAboveNearer ? [below + 1, below] : [below, below + 1]) {
      const decimal = `${digits}e${Number(exponent) - length + 1}`;
      if (parseSize(decimal, FLOAT) === size) return doubleText(Math.sign(value) * Number(decimal));
    }
  }
}

/** The hexadecimal literal of a value, such as `0x1.8p1`. */
export function hexText(value: number, { precision, tiniest }: Format): string {
  if (!Number.isFinite(value)) return String(value);
  const sign = compareFloating(value, 0) < 0 ? '-' : '';
  if (value === 0) return `${sign}0x0.0p0`;
  bytes().setFloat64(0, Math.abs(value));
  const exponent = Math.max((bytes().getUint16(0) >> 4) - 1023, tiniest + precision - 1);
  const digits = (Math.abs(value) / 2 ** exponent).toString(16);
  return `${sign}0x${digits.includes('.') ? digits : `${digits}.0`}p${exponent}`;
}
