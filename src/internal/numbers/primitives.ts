// The parameters of the static methods of Integer and its kin. Porters pass these methods as callbacks, where Java
// unboxes each element, so null throws NullPointerException.
import { nonNull, toDouble, toInt, toLong, wrongArgument } from '../arguments.js';

export function unboxInt(value: unknown): number {
  return toInt(nonNull(value));
}

export function unboxLong(value: unknown): bigint {
  return toLong(nonNull(value));
}

export function unboxDouble(value: unknown): number {
  return toDouble(nonNull(value));
}

export function unboxFloat(value: unknown): number {
  return Math.fround(unboxDouble(value));
}

export function unboxShort(value: unknown): number {
  const int = unboxInt(value);
  if ((int << 16) >> 16 !== int) throw wrongArgument('a short', value);
  return int;
}

export function unboxByte(value: unknown): number {
  const int = unboxInt(value);
  if ((int << 24) >> 24 !== int) throw wrongArgument('a byte', value);
  return int;
}

export function unboxBoolean(value: unknown): boolean {
  if (typeof value !== 'boolean') throw wrongArgument('a boolean', nonNull(value));
  return value;
}

/** The UTF-16 unit of a `char`, which is a string of length one. */
export function unboxChar(value: unknown): number {
  if (typeof value !== 'string' || value.length !== 1) throw wrongArgument('a char', nonNull(value));
  return value.charCodeAt(0);
}

export function toText(value: unknown): string {
  if (typeof value !== 'string') throw wrongArgument('a string', nonNull(value));
  return value;
}
