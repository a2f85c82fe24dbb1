// How the interpreter holds Java's values, and how they cross into the port and back.
//
// A `long` is a bigint, a `char` a string of one unit, and every other number a number. The static types in the
// program say which is which.
import { Double, Float, Objects } from '../../src/index.js';

/** How a `long` argument is handed to a port. */
export type LongForm = 'number' | 'bigint';

const LONG_MAX = 2n ** 63n - 1n;

export function constant(type: string, text: string): unknown {
  if (type === 'null') return null;
  if (type === 'boolean') return text === 'true';
  if (type === 'long') return BigInt(text);
  return type === 'char' || type === 'java.lang.String' ? text : Number(text);
}

export function defaultOf(type: string): unknown {
  if (type === 'boolean') return false;
  if (type === 'char') return '\0';
  return /^(byte|short|int|long|float|double)$/.test(type) ? constant(type, '0') : null;
}

function saturatedLong(value: number): bigint {
  return value >= 2 ** 63 ? LONG_MAX : value <= -(2 ** 63) ? -LONG_MAX - 1n : BigInt(Math.trunc(value) || 0);
}

/** A cast between primitive types. */
export function convert(given: unknown, type: string): unknown {
  const value = typeof given === 'string' ? given.charCodeAt(0) : (given as number | bigint);
  if (type === 'double') return Number(value);
  if (type === 'float') return Math.fround(Number(value));
  if (type === 'long') return typeof value === 'bigint' ? value : saturatedLong(value);
  const int =
    typeof value === 'bigint'
      ? Number(BigInt.asIntN(32, value))
      : Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, value)) | 0;
  if (type === 'char') return String.fromCharCode(int);
  return type === 'byte' ? (int << 24) >> 24 : type === 'short' ? (int << 16) >> 16 : int;
}

export function isFloating(type: string): boolean {
  return /^(java\.lang\.)?(double|float)$/i.test(type);
}

/** Takes a value that the port gives, where Java's static type is `type`. */
export function fromPort(given: unknown, type: string): unknown {
  const value = given instanceof Number ? given.valueOf() : (given ?? null);
  if (typeof value !== 'number') return value;
  if ((type === 'long' || type === 'java.lang.Long') && Number.isInteger(value) && Math.abs(value) <= 2 ** 63)
    return saturatedLong(value);
  // Arithmetic on ints can yield -0 in JavaScript.
  return value === 0 && !isFloating(type) ? 0 : value;
}

/** A `long` as a port takes it: a number up to `largest`, and a bigint beyond. */
export function toPort(value: unknown, type: string, largest: bigint): unknown {
  return type === 'long' && typeof value === 'bigint' && value <= largest && value >= -largest ? Number(value) : value;
}

/** `String.valueOf` for a value of this static type. */
export function textOf(value: unknown, type: string): string {
  if (typeof value !== 'number' || !isFloating(type)) return Objects.toString(value);
  return /float$/i.test(type) ? Float.toString(value) : Double.toString(value);
}
