// Java's natural order for JavaScript values.
import { ClassCastException } from '../java/lang/ClassCastException.js';
import { NullPointerException } from '../java/lang/NullPointerException.js';
import { classNameOf, hasMethod } from './classes.js';

/** `String.compareTo`: the distance between the first UTF-16 units that differ, or else between the lengths. */
function compareStrings(left: string, right: string): number {
  const shared = Math.min(left.length, right.length);
  for (let index = 0; index < shared; index++) {
    const distance = left.charCodeAt(index) - right.charCodeAt(index);
    if (distance !== 0) return distance;
  }
  return left.length - right.length;
}

/** -1, 0 or 1. NaN comes after every number. */
export function compareNumbers(left: number | bigint | boolean, right: number | bigint | boolean): number {
  return left < right ? -1 : left > right ? 1 : Number(left !== left) - Number(right !== right);
}

/** Whether a value that is not null has a natural order. */
export function isComparable(value: unknown): boolean {
  return /^(str|n|b)/.test(typeof value) || hasMethod(value, 'compareTo');
}

/** `Comparator.naturalOrder()`, which looks at the classes of both values before it finds `left` null. */
export function compareComparables(left: unknown, right: unknown): number {
  return compareNatural(left ?? (isComparable(right) ? null : right), right);
}

/** `left.compareTo(right)`, on canonical values. */
export function compareNatural(left: unknown, right: unknown): number {
  if (typeof left === 'number' && typeof right === 'number') return compareNumbers(left, right);
  if (typeof left === 'string' && typeof right === 'string') return compareStrings(left, right);
  if (hasMethod(left, 'compareTo')) return left.compareTo(right) as number;
  if (left == null) throw new NullPointerException();
  if (!isComparable(left)) throw new ClassCastException(`${classNameOf(left)} has no compareTo`);
  if (right == null) throw new NullPointerException();
  if (typeof left === typeof right) return compareNumbers(left as bigint, right as bigint);
  throw new ClassCastException(`${classNameOf(left)} cannot be compared with ${classNameOf(right)}`);
}
