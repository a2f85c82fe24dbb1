import { declareClass } from '../../../internal/classes.js';
import { asCollection, type CollectionLike } from '../../../internal/collection-arguments.js';
import { BlockingQueueBase } from '../../../internal/queues/BlockingQueueBase.js';
import { SynchronousChannel } from '../../../internal/queues/meeting-channels.js';
import { ArraySpliterator } from '../../../internal/spliterators.js';
import type { Spliterator } from '../Spliterator.js';

/**
 * A blocking queue with no room at all: each element passes straight from a thread that puts to one that takes, and the
 * first to come waits for the other. As a collection it is always empty. A timed `offer` or `poll` that finds the other
 * waiting succeeds even if its thread has been interrupted.
 */
export class SynchronousQueue<E> extends BlockingQueueBase<E> {
  static {
    declareClass(this, 'java.util.concurrent.SynchronousQueue', 'Serializable');
  }

  /** If `fair`, the longest waiter is served first. Otherwise the newest is. */
  constructor(fair = false) {
    super(new SynchronousChannel(fair));
  }

  /** Whether `other` is empty. */
  override containsAll(other: CollectionLike<unknown>): boolean {
    return asCollection(other).size() === 0;
  }

  /** Returns false. */
  override removeAll(_other: CollectionLike<unknown>): boolean {
    return false;
  }

  /** Returns false. */
  override retainAll(_other: CollectionLike<unknown>): boolean {
    return false;
  }

  /** An empty spliterator. */
  override spliterator(): Spliterator<E> {
    return new ArraySpliterator([], 0, 0, 0);
  }
}
