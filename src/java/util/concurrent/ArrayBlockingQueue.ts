import { declareClass } from '../../../internal/classes.js';
import { asCollection, type CollectionLike } from '../../../internal/collection-arguments.js';
import { BlockingQueueBase, toCapacity } from '../../../internal/queues/BlockingQueueBase.js';
import { Channel } from '../../../internal/queues/Channel.js';
import { RingChain } from '../../../internal/queues/RingChain.js';
import { toElement } from '../../../internal/queues/Store.js';
import { IllegalArgumentException } from '../../lang/IllegalArgumentException.js';

/** A first-in, first-out blocking queue with a fixed capacity. It takes memory only for the elements that it holds. */
export class ArrayBlockingQueue<E> extends BlockingQueueBase<E> {
  static {
    declareClass(this, 'java.util.concurrent.ArrayBlockingQueue', 'Serializable');
  }

  /**
   * A queue with room for `capacity` elements that starts with those of `source`. Fair or not, it serves those who wait
   * in order of arrival.
   * @throws IllegalArgumentException if `capacity` is not positive, or too small for `source`.
   */
  constructor(capacity: number, _fair = false, source: CollectionLike<E> = []) {
    const ring = new RingChain<E>(toCapacity(capacity));
    const channel = new Channel(ring, ring.capacity);
    for (const element of asCollection(source)) {
      if (!channel.offer(toElement(element))) throw new IllegalArgumentException();
    }
    super(channel);
  }
}
