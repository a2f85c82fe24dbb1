import { declareClass } from '../../../internal/classes.js';
import type { CollectionLike } from '../../../internal/collection-arguments.js';
import { BlockingQueueBase, linkedChannel } from '../../../internal/queues/BlockingQueueBase.js';
import { BatchedChain } from '../../../internal/queues/chains.js';
import { UNBOUNDED } from '../../../internal/queues/Channel.js';

/** A first-in, first-out blocking queue, with or without a bound. Those who wait are served in order of arrival. */
export class LinkedBlockingQueue<E> extends BlockingQueueBase<E> {
  static {
    declareClass(this, 'java.util.concurrent.LinkedBlockingQueue', 'Serializable');
  }

  /**
   * An empty queue with room for `capacity` elements, by default 2^31 - 1.
   * @throws IllegalArgumentException if `capacity` is not positive.
   */
  constructor(capacity?: number);
  /** A queue without a bound that starts with the elements of `source`. */
  constructor(source: CollectionLike<E>);
  constructor(start: number | CollectionLike<E> = UNBOUNDED) {
    super(linkedChannel(new BatchedChain<E>(), start));
  }
}
