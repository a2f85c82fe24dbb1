// The four kinds of stream element. A kind is spelt as in Java's names (`IntStream`, `applyAsInt`), and is empty for
// objects.
import { nonNull, toDouble, toFunction, toInt, toLong } from '../arguments.js';
import { canonical } from '../equality.js';

/** The kinds of the three primitive streams. */
export type PrimitiveKind = 'Int' | 'Long' | 'Double';

/** What a stream's elements are. */
export type Kind = '' | PrimitiveKind;

/** A callback, with its types forgotten. */
export type Callback<R = unknown> = (...args: unknown[]) => R;

/** Takes a callback in either form. */
export const toCallback = toFunction as <R = unknown>(callback: unknown, method: string) => Callback<R>;

/** Takes a value as an element of `kind`. Null is no primitive, as when Java unboxes it. */
export function toElement(kind: Kind, value: unknown): unknown {
  return kind ? (kind === 'Int' ? toInt : kind === 'Long' ? toLong : toDouble)(nonNull(value)) : canonical(value);
}

/** Takes a callback whose result is an element of `kind`. */
export function toProducer(kind: Kind, callback: unknown): Callback {
  return toCallback(callback, kind ? `applyAs${kind}` : 'apply');
}

/** `Math.min`, for numbers and for bigints. */
export function smaller<T extends number | bigint>(left: T, right: T): T {
  return typeof left === 'number' ? (Math.min(left, right as number) as T) : left < right ? left : right;
}

/** `Math.max`, for numbers and for bigints. */
export function larger<T extends number | bigint>(left: T, right: T): T {
  return typeof left === 'number' ? (Math.max(left, right as number) as T) : left > right ? left : right;
}
