// Java's `toString` for JavaScript values.
import { classNameOf } from './classes.js';
import { hashOf } from './hash.js';

/** `Double.toString`: plain from 0.001 up to ten million, with an exponent elsewhere, and always with a fraction. */
export function doubleText(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return 1 / value < 0 ? '-0.0' : '0.0';
  const size = Math.abs(value);
  if (size >= 1e-3 && size < 1e7) return Number.isInteger(value) ? `${value}.0` : String(value);
  // Java never gives fewer than two digits, and takes the nearest two: 4.9E-324, where JavaScript says 5e-324.
  const shortest = value.toExponential();
  return (shortest.includes('.') ? shortest : value.toExponential(1)).replace(/e\+?/, 'E');
}

/** What `Object.toString` gives: the class and the hash. */
export function identityText(value: object): string {
  return `${classNameOf(value)}@${(hashOf(value) >>> 0).toString(16)}`;
}

/** `String.valueOf(Object)`. A whole number prints as an int. */
export function textOf(value: unknown): string {
  if (value == null) return 'null';
  if (typeof value === 'number' && !Number.isSafeInteger(value)) return doubleText(value);
  const { toString } = value;
  const hasNoText = !toString || toString === Object.prototype.toString || toString === Function.prototype.toString;
  return hasNoText ? identityText(value) : value.toString();
}
