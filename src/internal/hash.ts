// Java's `hashCode` for JavaScript values.
import { hasMethod } from './classes.js';

let identityHashes: WeakMap<object, number> | undefined;
let identitiesSeen = 0;
let doubleBytes: DataView | undefined;

/** A number that stays with an object for its life, as `System.identityHashCode` gives. */
export function identityHash(value: object): number {
  identityHashes ??= new WeakMap();
  let hash = identityHashes.get(value);
  if (hash === undefined) {
    hash = Math.imul(++identitiesSeen, 0x9e3779b1) >>> 1;
    identityHashes.set(value, hash);
  }
  return hash;
}

/** The hash of a `String`. */
export function stringHash(text: string): number {
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return hash;
}

/** The hash of a `Long`. */
export function longHash(value: bigint): number {
  return Number(BigInt.asIntN(32, value ^ (value >> 32n)));
}

/** The 64 bits of a double, with one pattern for every NaN. */
export function doubleBits(value: number): bigint {
  doubleBytes ??= new DataView(new ArrayBuffer(8));
  doubleBytes.setFloat64(0, value);
  return value === value ? doubleBytes.getBigInt64(0) : 0x7ff8n << 48n;
}

/** `Objects.hashCode`. A number hashes as the narrowest of Integer, Long and Double that holds it. */
export function hashOf(value: unknown): number {
  if (typeof value === 'string') return stringHash(value);
  if (typeof value === 'number') {
    if ((value | 0) === value) return value | 0;
    return longHash(Number.isSafeInteger(value) ? BigInt(value) : doubleBits(value));
  }
  if (value == null) return 0;
  if (hasMethod(value, 'hashCode')) return (value.hashCode() as number) | 0;
  if (typeof value === 'boolean') return value ? 1231 : 1237;
  if (typeof value === 'bigint') return longHash(value);
  if (typeof value === 'symbol') return stringHash(value.toString());
  return value instanceof Number ? hashOf(value.valueOf()) : identityHash(value);
}

/** The hash of a list or an array with these elements. */
export function sequenceHash(elements: Iterable<unknown>): number {
  let hash = 1;
  for (const element of elements) hash = (Math.imul(hash, 31) + hashOf(element)) | 0;
  return hash;
}
