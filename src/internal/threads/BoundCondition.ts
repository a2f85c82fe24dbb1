// Java's Condition over any lock that is a ConditionHost.
import { IllegalArgumentException } from '../../java/lang/IllegalArgumentException.js';
import type { Condition } from '../../java/util/concurrent/locks/Condition.js';
import type { TimeUnit } from '../../java/util/concurrent/TimeUnit.js';
import { nonNull, toCount, wrongArgument, type LongLike } from '../arguments.js';
import { declareClass, hasMethod } from '../classes.js';
import { ConditionQueue, type ConditionHost } from './ConditionQueue.js';
import { checkInterrupt } from './context.js';
import { nanosOf, nanosUntil } from './durations.js';
import { nanoTime } from './timers.js';
import { blocking } from './WaitQueue.js';

/** A condition of one lock. */
export class BoundCondition<Item = unknown> implements Condition {
  static {
    declareClass(
      this,
      'java.util.concurrent.locks.AbstractQueuedSynchronizer$ConditionObject',
      'Condition',
      'Serializable',
    );
  }

  readonly #queue: ConditionQueue<Item>;

  /** @internal */
  constructor(host: ConditionHost<Item>) {
    this.#queue = new ConditionQueue(this, host);
  }

  /** @internal The waiters of `condition`, or null if it is not one of `host`. */
  static queueOf<Item>(condition: Condition, host: ConditionHost<Item>): ConditionQueue<Item> | null {
    const queue = nonNull(condition) instanceof BoundCondition ? (condition as BoundCondition<Item>).#queue : null;
    return queue?.host === host ? queue : null;
  }

  /** @internal The same for `hasWaiters` and its kin, which refuse another lock's condition and need the lock held. */
  static inspect<Item>(condition: Condition, host: ConditionHost<Item>, ifForeign?: string): ConditionQueue<Item> {
    const queue = BoundCondition.queueOf(condition, host);
    if (!queue) {
      // Observed: the JDK capitalizes the message where the condition is of the same kind of lock.
      const isKin = condition instanceof BoundCondition && condition.#queue.host.constructor === host.constructor;
      throw new IllegalArgumentException(ifForeign ?? (isKin ? 'Not owner' : 'not owner'));
    }
    host.checkHeld();
    return queue;
  }

  #await<T>(nanos: number, result: (signalled: boolean) => T): Promise<T> {
    checkInterrupt();
    this.#queue.host.checkHeld();
    return this.#queue.await('interruptible', nanos, result);
  }

  await(): Promise<void>;
  await(time: LongLike, unit: TimeUnit): Promise<boolean>;
  await(...args: [] | [LongLike, TimeUnit]): Promise<unknown> {
    return blocking<unknown>(() =>
      args.length === 0 ? this.#await(Infinity, () => {}) : this.#await(nanosOf(...args), Boolean),
    );
  }

  awaitUninterruptibly(): Promise<void> {
    return blocking(() => {
      this.#queue.host.checkHeld();
      return this.#queue.await('uninterruptible', Infinity, () => {});
    });
  }

  awaitNanos(nanosTimeout: LongLike): Promise<number> {
    return blocking(() => {
      const nanos = Math.max(toCount(nanosTimeout), 0);
      const start = nanoTime();
      return this.#await(nanos, () => nanos - (nanoTime() - start));
    });
  }

  awaitUntil(deadline: Date): Promise<boolean> {
    return blocking(() => {
      if (!hasMethod(nonNull(deadline), 'getTime')) throw wrongArgument('a Date', deadline);
      return this.#await(nanosUntil(deadline.getTime()), Boolean);
    });
  }

  signal(): void {
    this.#queue.host.checkHeld();
    this.#queue.signal();
  }

  signalAll(): void {
    this.#queue.host.checkHeld();
    this.#queue.signalAll();
  }
}
