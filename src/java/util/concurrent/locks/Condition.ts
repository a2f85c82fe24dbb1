import type { LongLike } from '../../../../internal/arguments.js';
import { interfaceValue, type InterfaceValue } from '../../../../internal/classes.js';
import type { TimeUnit } from '../TimeUnit.js';

/**
 * A place where the holder of a lock waits for a change. A wait gives up all the thread's holds, and has them back when
 * its promise settles, either way. Every method throws IllegalMonitorStateException unless the lock is held.
 */
export interface Condition {
  /**
   * Waits for a signal.
   * @throws InterruptedException if the thread is interrupted before the signal.
   */
  await(): Promise<void>;
  /**
   * Waits at most this long for a signal, and tells whether one came.
   * @throws InterruptedException if the thread is interrupted before the signal.
   */
  await(time: LongLike, unit: TimeUnit): Promise<boolean>;
  /** Waits for a signal. An interrupt only sets the thread's flag. */
  awaitUninterruptibly(): Promise<void>;
  /**
   * Waits at most this long for a signal. Gives the nanoseconds that are left, which after a timeout is 0 or less.
   * @throws InterruptedException if the thread is interrupted before the signal.
   */
  awaitNanos(nanosTimeout: LongLike): Promise<number>;
  /**
   * Waits for a signal until `deadline`, and tells whether one came.
   * @throws InterruptedException if the thread is interrupted before the signal.
   */
  awaitUntil(deadline: Date): Promise<boolean>;
  /** Wakes the longest waiter, which goes on once it has the lock. */
  signal(): void;
  /** Wakes all waiters. They go on one at a time, as each gets the lock. */
  signalAll(): void;
}

/** Supports `instanceof Condition`. */
export const Condition: InterfaceValue<Condition> = /* @__PURE__ */ interfaceValue('Condition');
