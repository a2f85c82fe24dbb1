// What the element type of a Java array decides. A typed array says which type that is; a plain array does not, so its
// elements follow the library's general rules for values.
import { Float } from '../../java/lang/Float.js';
import { nonNull, toLong, wrongArgument } from '../arguments.js';
import { areEqual, canonical } from '../equality.js';
import { doubleBits, hashOf, longHash } from '../hash.js';
import { compareNatural, compareNumbers } from '../order.js';
import { doubleText, textOf } from '../text.js';

/** A Java array: a JavaScript array, or a typed array. */
export interface JavaArray<T> {
  readonly length: number;
  [index: number]: T;
}

export interface ElementKind<T = unknown> {
  equals(left: T, right: T): boolean;
  compare(left: T, right: T): number;
  hash(element: T): number;
  text(element: T): string;
}

/** `Int32Array` and so on, also for one from another realm; undefined for any other value. */
export function typedName(value: unknown): string | undefined {
  return ArrayBuffer.isView(value) && 'length' in value ? (value as Int8Array)[Symbol.toStringTag] : undefined;
}

export function isArray(value: unknown): value is JavaArray<unknown> {
  return Array.isArray(value) || typedName(value) !== undefined;
}

/** Takes an array parameter. */
export function toArray<A>(array: A): NonNullable<A> {
  if (!isArray(nonNull(array))) throw wrongArgument('an array', array);
  return array!;
}

/** Takes a value that is to meet the elements of `array`. Beside bigints it is a `long`, which may come as a number. */
export function elementFor(array: ArrayLike<unknown>, value: unknown): unknown {
  return typeof array[0] === 'bigint' && Number.isInteger(value) ? toLong(value) : canonical(value);
}

function compareFloating(left: number, right: number): number {
  return compareNumbers(left, right) || Number(Object.is(right, -0)) - Number(Object.is(left, -0));
}

function floatHash(value: number): number {
  return value === value ? new Int32Array(Float32Array.of(value).buffer)[0] : 0x7fc00000;
}

const GENERAL: ElementKind = {
  equals: (left, right) => areEqual(canonical(left), canonical(right)),
  compare: (left, right) => compareNatural(canonical(left), canonical(right)),
  hash: hashOf,
  text: (element) => textOf(canonical(element)),
};

export function kindOf(array: unknown): ElementKind {
  switch (typedName(array)) {
    case 'Float64Array':
      return {
        equals: Object.is,
        compare: compareFloating,
        hash: (value: number) => longHash(doubleBits(value)),
        text: doubleText,
      };
    case 'Float32Array':
      return {
        equals: Object.is,
        compare: compareFloating,
        hash: floatHash,
        text: (value: number) => Float.toString(value),
      };
    case 'Int8Array':
    case 'Int16Array':
      // Observed: bytes and shorts compare by their difference.
      return { ...GENERAL, compare: (left: number, right: number) => left - right };
    default:
      return GENERAL;
  }
}

/** Orders the elements of `array` as if they had no sign. */
export function unsignedOrder(array: unknown): (left: unknown, right: unknown) => number {
  const mask = { Int8Array: 0xff, Uint8Array: 0xff, Int16Array: 0xffff }[typedName(array) ?? ''];
  if (mask) return (left, right) => ((left as number) & mask) - ((right as number) & mask);
  const unsigned = (value: unknown): number | bigint =>
    typeof value === 'bigint' ? BigInt.asUintN(64, value) : (value as number) >>> 0;
  return (left, right) => compareNumbers(unsigned(left), unsigned(right));
}

/** What pads a copy of a plain array: the zero of a primitive type if every element has that type, else null. */
export function paddingOf(array: readonly unknown[]): unknown {
  const type = typeof array[0];
  const zero = ({ number: 0, bigint: 0n, boolean: false } as Record<string, unknown>)[type] ?? null;
  return zero !== null && array.every((element) => typeof element === type) ? zero : null;
}

/** How the JVM's messages name the element type. */
export function elementTypeOf(array: JavaArray<unknown>): string {
  const names: Record<string, string> = {
    Int8Array: 'byte',
    Uint8Array: 'byte',
    Int16Array: 'short',
    Int32Array: 'int',
    BigInt64Array: 'long',
    Float32Array: 'float',
    Float64Array: 'double',
    number: 'int',
    bigint: 'long',
    boolean: 'boolean',
  };
  return names[typedName(array) ?? typeof paddingOf(array as unknown[])] ?? 'object array';
}
