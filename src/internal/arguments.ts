// Checks on arguments that Java's compiler or its JVM would have made.
import { IllegalArgumentException } from '../java/lang/IllegalArgumentException.js';
import { NullPointerException } from '../java/lang/NullPointerException.js';
import { hasMethod } from './classes.js';
import { textOf } from './text.js';

/** The exception for an argument that Java's compiler would have refused. It shows the value. */
export function wrongArgument(expected: string, value: unknown): IllegalArgumentException {
  const shown = typeof value === 'string' ? `"${value}"` : typeof value === 'bigint' ? `${value}n` : textOf(value);
  return new IllegalArgumentException(`Expected ${expected}, but got ${shown}`);
}

/** Returns `value`, or throws NullPointerException with no message. */
export function nonNull<T>(value: T): NonNullable<T> {
  if (value == null) throw new NullPointerException();
  return value;
}

/** Returns `value`, or throws NullPointerException with the name that the JDK gives the parameter there. */
export function nonNullNamed<T>(value: T, name: string | undefined): NonNullable<T> {
  if (value == null) throw new NullPointerException(name);
  return value;
}

/** Takes an `int` parameter. A fraction, NaN, a string or a number beyond 32 bits is refused. */
export function toInt(value: unknown): number {
  if (typeof value === 'number' && (value | 0) === value) return value | 0;
  if (value instanceof Number) return toInt(value.valueOf());
  throw wrongArgument('an int', value);
}

/** A Java `long` as a parameter: a whole number or a bigint. */
export type LongLike = number | bigint;

/** Takes a `long` parameter whose every bit counts. */
export function toLong(value: unknown): bigint {
  if (typeof value === 'bigint' && BigInt.asIntN(64, value) === value) return value;
  // As a number, Long.MAX_VALUE rounds up to 2^63.
  if (value === 2 ** 63) return 2n ** 63n - 1n;
  if (Number.isInteger(value) && Math.abs(value as number) <= 2 ** 63) return BigInt(value as number);
  if (value instanceof Number) return toLong(value.valueOf());
  throw wrongArgument('a long', value);
}

/** Takes a `long` parameter that is a count or a duration, where the nearest number will do. */
export function toCount(value: unknown): number {
  return Number.isSafeInteger(value) ? (value as number) : Number(toLong(value));
}

/** Takes a `double` parameter. */
export function toDouble(value: unknown): number {
  if (typeof value === 'number' || value instanceof Number) return value.valueOf();
  throw wrongArgument('a number', value);
}

/** The plain function among the two forms of a functional interface. */
export type FunctionForm<T> = Extract<T, (...args: never[]) => unknown>;

/**
 * Takes a functional interface: a function, or an object with the named Java method. Call the result with Java's
 * arguments only; never hand it to `Array.prototype.map` and its kin, which add their own.
 */
export function toFunction<T>(callback: T, method: string): FunctionForm<T> {
  if (typeof callback === 'function') return callback as FunctionForm<T>;
  if (hasMethod(callback, method)) return callback[method].bind(callback) as FunctionForm<T>;
  throw wrongArgument(`a function or an object with ${method}()`, nonNull(callback));
}

/** Takes varargs. As in Java, a lone array is the varargs array itself. */
export function varargs<T>(args: readonly (T | readonly T[])[]): T[] {
  return (args.length === 1 && Array.isArray(args[0]) ? args[0] : args) as T[];
}
