// A release hands permits to the waiters at once, in order. So fairness shows only when the first waiter wants more
// permits than there are: an unfair semaphore then lets a newcomer take those, and a fair one does not.
import { toInt, type LongLike } from '../../../internal/arguments.js';
import { declareClass } from '../../../internal/classes.js';
import { identityText } from '../../../internal/text.js';
import { checkInterrupt } from '../../../internal/threads/context.js';
import { nanosOf } from '../../../internal/threads/durations.js';
import { Gate } from '../../../internal/threads/Gate.js';
import { threadsOf } from '../../../internal/threads/queued-threads.js';
import { blocking } from '../../../internal/threads/WaitQueue.js';
import { Error } from '../../lang/Error.js';
import { IllegalArgumentException } from '../../lang/IllegalArgumentException.js';
import type { Thread } from '../../lang/Thread.js';
import type { Collection } from '../Collection.js';
import type { TimeUnit } from './TimeUnit.js';

function toPermits(permits: unknown): number {
  const count = toInt(permits);
  if (count < 0) throw new IllegalArgumentException();
  return count;
}

/**
 * A count of permits that threads take and give back. Permits have no owner: anyone may release, also more than was
 * ever acquired. Every method throws IllegalArgumentException for a negative number of permits.
 */
export class Semaphore {
  static {
    declareClass(this, 'java.util.concurrent.Semaphore', 'Serializable');
  }

  #permits: number;
  readonly #fair: boolean;
  readonly #gate = new Gate<number>(this, ({ item }) => this.#take(item));

  /** Starts with `permits`, which may be negative. If `fair`, nobody who would wait overtakes a waiter. */
  constructor(permits: number, fair = false) {
    this.#permits = toInt(permits);
    this.#fair = fair;
  }

  #take(permits: number): boolean {
    // Observed: from a negative count, the subtraction can wrap around and succeed.
    const rest = (this.#permits - permits) | 0;
    if (rest < 0) return false;
    this.#permits = rest;
    return true;
  }

  #takeInTurn(permits: number): boolean {
    return !(this.#fair && this.#gate.first) && this.#take(permits);
  }

  #acquire(permits: number, interruptible: boolean): Promise<void> {
    return blocking(() => {
      const count = toPermits(permits);
      if (interruptible) checkInterrupt();
      return this.#takeInTurn(count) ? undefined : this.#gate.pass(count, interruptible);
    });
  }

  /**
   * Takes the permits, all at once, waiting until there are enough.
   * @throws InterruptedException if the thread is interrupted before or meanwhile. It then has taken none.
   */
  acquire(permits = 1): Promise<void> {
    return this.#acquire(permits, true);
  }

  /** Takes the permits, waiting until there are enough. An interrupt only sets the thread's flag. */
  acquireUninterruptibly(permits = 1): Promise<void> {
    return this.#acquire(permits, false);
  }

  /** Takes the permits if they are there now, even ahead of the waiters of a fair semaphore. */
  tryAcquire(permits?: number): boolean;
  /**
   * Waits at most this long for a permit, and tells whether it took one.
   * @throws InterruptedException if the thread is interrupted before or meanwhile.
   */
  tryAcquire(timeout: LongLike, unit: TimeUnit): Promise<boolean>;
  /**
   * Waits at most this long for the permits, and tells whether it took them. It takes all or none.
   * @throws InterruptedException if the thread is interrupted before or meanwhile.
   */
  tryAcquire(permits: number, timeout: LongLike, unit: TimeUnit): Promise<boolean>;
  tryAcquire(...args: unknown[]): boolean | Promise<boolean> {
    if (args.length < 2) return this.#take(args[0] === undefined ? 1 : toPermits(args[0]));
    return blocking(() => {
      const count = args.length === 2 ? 1 : toPermits(args[0]);
      const nanos = nanosOf(args.at(-2) as LongLike, args.at(-1) as TimeUnit);
      checkInterrupt();
      return this.#takeInTurn(count) || this.#gate.passWithin(count, nanos);
    });
  }

  /**
   * Adds permits, and hands them to the waiters in order.
   * @throws Error if the count would overflow an `int`.
   */
  release(permits = 1): void {
    const total = this.#permits + toPermits(permits);
    if (total > 0x7fffffff) throw new Error('Maximum permit count exceeded');
    this.#permits = total;
    this.#gate.admit();
  }

  /** How many permits there are now. */
  availablePermits(): number {
    return this.#permits;
  }

  /** Sets the count to zero, also from below, and returns what it was. */
  drainPermits(): number {
    const drained = this.#permits;
    this.#permits = 0;
    return drained;
  }

  /**
   * Takes permits away without waiting. The count may go below zero.
   * @throws Error if it would overflow an `int`.
   */
  protected reducePermits(reduction: number): void {
    const rest = this.#permits - toPermits(reduction);
    if (rest < -0x80000000) throw new Error('Permit count underflow');
    this.#permits = rest;
  }

  /** Whether the semaphore is fair. */
  isFair(): boolean {
    return this.#fair;
  }

  /** Whether anyone waits for permits. */
  hasQueuedThreads(): boolean {
    return this.#gate.size > 0;
  }

  /** How many wait for permits. O(1). */
  getQueueLength(): number {
    return this.#gate.size;
  }

  /** The threads that wait for permits, newest first, in a new collection. */
  protected getQueuedThreads(): Collection<Thread> {
    return threadsOf(this.#gate.waiters().reverse());
  }

  /** The identity of the semaphore, and its permits. */
  toString(): string {
    return `${identityText(this)}[Permits = ${this.#permits}]`;
  }
}
