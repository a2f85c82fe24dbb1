// The `synchronized` statement and the monitor methods of Object. They are functions, since JavaScript's objects do not
// have them.
import { nonNull, wrongArgument, type LongLike } from '../../internal/arguments.js';
import { nanosOfMillis } from '../../internal/threads/durations.js';
import { Monitor } from '../../internal/threads/Monitor.js';
import { blocking } from '../../internal/threads/WaitQueue.js';

/**
 * Runs `body` while holding the monitor of `object`, and gives its result. It waits for the monitor, which is reentrant,
 * and keeps it until an async body has settled. An interrupt does not end the wait.
 *
 * @example
 * ```ts
 * import { synchronized, Thread } from 'juc-ts';
 *
 * const account = { balance: 10 };
 * await synchronized(account, async () => {
 *   const before = account.balance;
 *   await Thread.sleep(1);
 *   account.balance = before + 5;
 * });
 * ```
 */
export function synchronized<T>(object: object, body: () => T | PromiseLike<T>): Promise<T> {
  return blocking(() => {
    if (typeof nonNull(body) !== 'function') throw wrongArgument('a function', body);
    return Monitor.of(object).enter(body);
  });
}

/**
 * Gives up the monitor of `object` until a {@link notify}, or for at most this long. A time of 0 means no limit. The
 * monitor is held again when the promise settles, either way.
 * @throws IllegalMonitorStateException outside {@link synchronized} on `object`.
 * @throws InterruptedException if the thread is interrupted before or meanwhile.
 * @throws IllegalArgumentException if `millis` is negative, or `nanos` is not from 0 to 999,999.
 */
export function wait(object: object, millis: LongLike = 0, nanos?: number): Promise<void> {
  return blocking(() => {
    const ifNegative = nanos === undefined ? undefined : 'timeoutMillis value is negative';
    return Monitor.of(object).wait(nanosOfMillis(millis, nanos ?? 0, ifNegative));
  });
}

/**
 * Wakes the longest waiter on `object`, which goes on once it has the monitor.
 * @throws IllegalMonitorStateException outside {@link synchronized} on `object`.
 */
export function notify(object: object): void {
  Monitor.of(object).notify();
}

/**
 * Wakes all waiters on `object`. They go on one at a time, as each gets the monitor.
 * @throws IllegalMonitorStateException outside {@link synchronized} on `object`.
 */
export function notifyAll(object: object): void {
  Monitor.of(object).notifyAll();
}
