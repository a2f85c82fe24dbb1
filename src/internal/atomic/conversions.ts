// Java's casts between its number types. A number here is an int or a double, and a bigint is a long.

/** `(int) value`: a long loses its high bits, and a double is cut toward zero and held in range. */
export function castToInt(value: number | bigint): number {
  if (typeof value === 'bigint') return Number(BigInt.asIntN(32, value));
  return Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, value)) | 0;
}

/** `(long) value`. NaN gives 0. */
export function castToLong(value: number | bigint): bigint {
  if (typeof value === 'bigint') return value;
  return value >= 2 ** 63 ? 2n ** 63n - 1n : BigInt(Math.trunc(Math.max(-(2 ** 63), value)) || 0);
}

/** `(float) value`. */
export function castToFloat(value: number | bigint): number {
  if (typeof value === 'number' || Number.isSafeInteger(Number(value))) return Math.fround(Number(value));
  // Going by way of a double would round twice. So the bits that a double drops are folded into one that it keeps.
  const dropped = value & 0x7ffn;
  return Math.fround(Number(dropped === 0n ? value : (value - dropped) | 0x800n));
}
