// Java's ways to give a length of time, as nanoseconds for the engine.
import { IllegalArgumentException } from '../../java/lang/IllegalArgumentException.js';
import type { TimeUnit } from '../../java/util/concurrent/TimeUnit.js';
import { nonNull, toCount, toInt, wrongArgument, type LongLike } from '../arguments.js';

/** Takes a TimeUnit parameter, and gives its length in nanoseconds. */
export function nanosPer(unit: TimeUnit): number {
  const { nanos } = nonNull(unit);
  if (typeof nanos !== 'number') throw wrongArgument('a TimeUnit', unit);
  return nanos;
}

/** Takes the parameters `long timeout, TimeUnit unit`. */
export function nanosOf(timeout: LongLike, unit: TimeUnit): number {
  return Math.max(Math.min(toCount(timeout) * nanosPer(unit), 2 ** 63), -(2 ** 63));
}

/** Takes the parameters `long millis, int nanos` of `sleep`, `join` and `wait`. */
export function nanosOfMillis(millis: LongLike, nanos: number, ifNegative = 'timeout value is negative'): number {
  if (toCount(millis) < 0) throw new IllegalArgumentException(ifNegative);
  if (toInt(nanos) < 0 || nanos > 999_999) throw new IllegalArgumentException('nanosecond timeout value out of range');
  return toCount(millis) * 1e6 + nanos;
}

/** Takes a deadline in milliseconds since 1970. A later change of the wall clock does not move it. */
export function nanosUntil(deadline: LongLike): number {
  return (toCount(deadline) - Date.now()) * 1e6;
}
