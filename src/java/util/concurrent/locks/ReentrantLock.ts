import { nonNull } from '../../../../internal/arguments.js';
import { declareClass } from '../../../../internal/classes.js';
import { BoundCondition } from '../../../../internal/threads/BoundCondition.js';
import { ExclusiveLock, MUTEX } from '../../../../internal/threads/locks.js';
import { threadsOf } from '../../../../internal/threads/queued-threads.js';
import { Thread } from '../../../lang/Thread.js';
import type { Collection } from '../../Collection.js';
import type { Condition } from './Condition.js';

/**
 * A lock with one owner, who may take it again and must unlock as often. Outside any Thread the owner is the code that
 * awaited it, and locking again after a timer or I/O throws IllegalStateException: use `Thread.spawn` there.
 *
 * @example
 * ```ts
 * import { ReentrantLock, Thread } from 'juc-ts';
 *
 * const lock = new ReentrantLock();
 * await lock.lock();
 * try {
 *   await Thread.sleep(1);
 * } finally {
 *   lock.unlock();
 * }
 * ```
 */
export class ReentrantLock extends ExclusiveLock {
  static {
    declareClass(this, 'java.util.concurrent.locks.ReentrantLock', 'Lock', 'Serializable');
  }

  readonly #fair: boolean;

  /** Makes a free lock. Waiters get it in order of arrival, whether or not it is `fair`. */
  constructor(fair = false) {
    super();
    this.#fair = fair;
  }

  /** Whether any thread holds the lock. */
  isLocked(): boolean {
    return this[MUTEX].owner !== null;
  }

  /** Whether the lock was made fair. */
  isFair(): boolean {
    return this.#fair;
  }

  /** The thread that holds the lock, or null. */
  protected getOwner(): Thread | null {
    const { owner } = this[MUTEX];
    return owner && Thread.of(owner.strand);
  }

  /** Whether anyone waits for the lock. */
  hasQueuedThreads(): boolean {
    return this[MUTEX].gate.size > 0;
  }

  /** Whether `thread` waits for the lock. */
  hasQueuedThread(thread: Thread): boolean {
    return this[MUTEX].gate.has(nonNull(thread).strand);
  }

  /** How many wait for the lock. O(1). */
  getQueueLength(): number {
    return this[MUTEX].gate.size;
  }

  /** The threads that wait for the lock, newest first, in a new collection. */
  protected getQueuedThreads(): Collection<Thread> {
    return threadsOf(this[MUTEX].gate.waiters().reverse());
  }

  /**
   * Whether anyone waits on `condition`.
   * @throws IllegalArgumentException if it belongs to another lock.
   * @throws IllegalMonitorStateException unless the running thread holds the lock.
   */
  hasWaiters(condition: Condition): boolean {
    return BoundCondition.inspect(condition, this[MUTEX]).size > 0;
  }

  /** How many wait on `condition`. It throws as {@link hasWaiters} does. */
  getWaitQueueLength(condition: Condition): number {
    return BoundCondition.inspect(condition, this[MUTEX]).size;
  }

  /** The threads that wait on `condition`, longest first. It throws as {@link hasWaiters} does. */
  protected getWaitingThreads(condition: Condition): Collection<Thread> {
    return threadsOf(BoundCondition.inspect(condition, this[MUTEX]).waiters());
  }
}
