import { declareClass } from '../../../internal/classes.js';
import { asCollection, type CollectionLike } from '../../../internal/collection-arguments.js';
import { DelayChannel } from '../../../internal/queues/DelayChannel.js';
import { toElement } from '../../../internal/queues/Store.js';
import { UnboundedQueueBase } from '../../../internal/queues/UnboundedQueueBase.js';
import type { Delayed } from './Delayed.js';

/**
 * A blocking queue without a bound that holds each element back until it is due. `poll`, `take`, `remove()` and `drainTo`
 * give only what is due; every other method, `peek` and `size` included, sees all elements. An iterator goes through a
 * copy.
 */
export class DelayQueue<E extends Delayed> extends UnboundedQueueBase<E> {
  static {
    declareClass(this, 'java.util.concurrent.DelayQueue');
  }

  /** A queue that starts with the elements of `source`. */
  constructor(source: CollectionLike<E> = []) {
    const channel = new DelayChannel<E>();
    for (const element of asCollection(source)) channel.offer(toElement(element));
    super(channel);
  }
}
