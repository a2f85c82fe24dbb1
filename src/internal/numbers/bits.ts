// Bit operations on ints. Long applies them to its two halves.
import { ArithmeticException } from '../../java/lang/ArithmeticException.js';

export function countBits(value: number): number {
  let count = 0;
  for (let rest = value; rest !== 0; rest &= rest - 1) count++;
  return count;
}

export function trailingZeros(value: number): number {
  return value === 0 ? 32 : 31 - Math.clz32(value & -value);
}

/** Reverses the order of the groups of `width` bits. */
export function reverseGroups(value: number, width: 1 | 8): number {
  let result = 0;
  for (let shift = 0; shift < 32; shift += width) result = (result << width) | ((value >>> shift) & ((1 << width) - 1));
  return result;
}

/** Gathers the bits of `value` that `mask` selects at the low end. Both are unsigned. */
export function compressBits(value: bigint, mask: bigint): bigint {
  let result = 0n;
  for (let rest = mask, bit = 1n; rest !== 0n; rest &= rest - 1n, bit <<= 1n) if (value & rest & -rest) result |= bit;
  return result;
}

/** Spreads the low bits of `value` over the places that `mask` selects. Both are unsigned. */
export function expandBits(value: bigint, mask: bigint): bigint {
  let result = 0n;
  for (let rest = mask, bit = 1n; rest !== 0n; rest &= rest - 1n, bit <<= 1n) if (value & bit) result |= rest & -rest;
  return result;
}

export function nonZero<T extends number | bigint>(divisor: T): T {
  if (!divisor) throw new ArithmeticException('/ by zero');
  return divisor;
}
