import type { TimeUnit } from '../../java/util/concurrent/TimeUnit.js';
import type { LongLike } from '../arguments.js';
import { blocking } from '../threads/WaitQueue.js';
import { BlockingQueueBase } from './BlockingQueueBase.js';
import { UNBOUNDED } from './Channel.js';

/** What the blocking queues share that always have room. */
export abstract class UnboundedQueueBase<E> extends BlockingQueueBase<E> {
  /** Adds `element`, and returns true. */
  override offer(element: E): boolean;
  /** Adds `element` at once, and gives true. It heeds neither the time nor an interrupt. */
  override offer(element: E, timeout: LongLike, unit: TimeUnit): Promise<boolean>;
  override offer(element: E, timeout?: LongLike, unit?: TimeUnit): boolean | Promise<boolean> {
    if (timeout === undefined && unit === undefined) return super.offer(element);
    return blocking(() => this.offer(element));
  }

  /** Adds `element` at once. It does not heed an interrupt. */
  override put(element: E): Promise<void> {
    return blocking(() => void this.offer(element));
  }

  /** Always 2^31 - 1. */
  override remainingCapacity(): number {
    return UNBOUNDED;
  }
}
