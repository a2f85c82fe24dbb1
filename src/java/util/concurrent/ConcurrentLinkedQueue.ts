import { declareClass } from '../../../internal/classes.js';
import type { CollectionLike } from '../../../internal/collection-arguments.js';
import { LiveQueueChain } from '../../../internal/queues/chains.js';
import { LiveQueueBase } from '../../../internal/queues/LiveQueueBase.js';
import { toElement } from '../../../internal/queues/Store.js';

/** A first-in, first-out queue without a bound that may change while it is traversed. It refuses `null`. */
export class ConcurrentLinkedQueue<E> extends LiveQueueBase<E> {
  static {
    declareClass(this, 'java.util.concurrent.ConcurrentLinkedQueue', 'Serializable');
  }

  readonly #chain: LiveQueueChain<E>;

  /** A queue that starts with the elements of `source`. */
  constructor(source: CollectionLike<E> = []) {
    const chain = new LiveQueueChain<E>();
    super(chain, source);
    this.#chain = chain;
  }

  /** Adds `element` at the end, and returns true. */
  offer(element: E): boolean {
    this.#chain.push(toElement(element));
    return true;
  }

  poll(): E | null {
    return this.#chain.shift();
  }
}
