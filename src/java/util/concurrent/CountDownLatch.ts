import { toInt, type LongLike } from '../../../internal/arguments.js';
import { declareClass } from '../../../internal/classes.js';
import { identityText } from '../../../internal/text.js';
import { checkInterrupt } from '../../../internal/threads/context.js';
import { nanosOf } from '../../../internal/threads/durations.js';
import { blocking, WaitQueue } from '../../../internal/threads/WaitQueue.js';
import { IllegalArgumentException } from '../../lang/IllegalArgumentException.js';
import type { TimeUnit } from './TimeUnit.js';

/** Holds threads back until a count has come down to zero. Then it stays open. */
export class CountDownLatch {
  static {
    declareClass(this, 'java.util.concurrent.CountDownLatch');
  }

  #count: number;
  readonly #waiters = new WaitQueue<null, true | undefined>(this);

  /**
   * Makes a latch that opens after `count` calls of {@link countDown}.
   * @throws IllegalArgumentException if `count` is negative.
   */
  constructor(count: number) {
    this.#count = toInt(count);
    if (this.#count < 0) throw new IllegalArgumentException('count < 0');
  }

  /**
   * Waits until the count is zero.
   * @throws InterruptedException if the thread is interrupted before or meanwhile.
   */
  await(): Promise<void>;
  /**
   * Waits at most this long for the count to be zero, and tells whether it is.
   * @throws InterruptedException if the thread is interrupted before or meanwhile.
   */
  await(timeout: LongLike, unit: TimeUnit): Promise<boolean>;
  await(...limit: [] | [LongLike, TimeUnit]): Promise<unknown> {
    return blocking<unknown>(() => {
      const nanos = limit.length === 0 ? null : nanosOf(...limit);
      checkInterrupt();
      if (nanos === null) return this.#count === 0 ? undefined : this.#waiters.wait(null);
      return this.#count === 0 || this.#waiters.waitFor(nanos, null, false);
    });
  }

  /** Takes one off the count, unless it is zero. The step to zero lets every waiter go. */
  countDown(): void {
    if (this.#count === 0 || --this.#count > 0) return;
    for (const waiter of this.#waiters.waiters()) this.#waiters.wake(waiter, waiter.timer ? true : undefined);
  }

  /** How many calls of {@link countDown} are still needed. */
  getCount(): number {
    return this.#count;
  }

  /** The identity of the latch, and its count. */
  toString(): string {
    return `${identityText(this)}[Count = ${this.#count}]`;
  }
}
