import type { LongLike } from '../../../../internal/arguments.js';
import { interfaceValue, type InterfaceValue } from '../../../../internal/classes.js';
import type { TimeUnit } from '../TimeUnit.js';
import type { Condition } from './Condition.js';

/** A lock that is taken and given back by calls. Write `await lock.lock()`, and unlock in a `finally`. */
export interface Lock {
  /** Takes the lock, waiting for as long as that takes. An interrupt only sets the thread's flag. */
  lock(): Promise<void>;
  /**
   * Takes the lock, waiting for as long as that takes.
   * @throws InterruptedException if the thread is interrupted before or meanwhile.
   */
  lockInterruptibly(): Promise<void>;
  /** Takes the lock if that needs no wait, even ahead of the waiters of a fair one. */
  tryLock(): boolean;
  /**
   * Waits at most this long for the lock, and tells whether it took it.
   * @throws InterruptedException if the thread is interrupted before or meanwhile.
   */
  tryLock(time: LongLike, unit: TimeUnit): Promise<boolean>;
  /**
   * Gives back one hold.
   * @throws IllegalMonitorStateException if the thread has none.
   */
  unlock(): void;
  /** A new condition, on which holders of this lock can wait. */
  newCondition(): Condition;
}

/** Supports `instanceof Lock`. */
export const Lock: InterfaceValue<Lock> = /* @__PURE__ */ interfaceValue('Lock');
