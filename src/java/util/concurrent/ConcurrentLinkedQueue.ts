import { declareClass } from '../../../internal/classes.js';
import type { CollectionLike } from '../../../internal/collection-arguments.js';
import { LiveChain } from '../../../internal/queues/chains.js';
import { additions, filled, toElement } from '../../../internal/queues/Store.js';
import { StoredQueue } from '../../../internal/queues/StoredQueue.js';

/** A first-in, first-out queue without a bound that may change while it is traversed. It refuses `null`. */
export class ConcurrentLinkedQueue<E> extends StoredQueue<E> {
  static {
    declareClass(this, 'java.util.concurrent.ConcurrentLinkedQueue', 'Serializable');
  }

  readonly #chain: LiveChain<E>;

  /** A queue that starts with the elements of `source`. */
  constructor(source: CollectionLike<E> = []) {
    const chain = filled(new LiveChain<E>(), source);
    super(chain);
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

  /**
   * Adds the elements of `other`: all of them or, if one is `null`, none. Returns whether there was any.
   * @throws IllegalArgumentException if `other` is this queue.
   */
  override addAll(other: CollectionLike<E>): boolean {
    const elements = additions(this, other);
    for (const element of elements) this.#chain.push(element);
    return elements.length > 0;
  }
}
