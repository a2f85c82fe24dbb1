import type { CollectionLike } from '../collection-arguments.js';
import { additions, filled, type Store } from './Store.js';
import { StoredQueue } from './StoredQueue.js';

/** What the two queues share that never block. */
export abstract class LiveQueueBase<E> extends StoredQueue<E> {
  readonly #store: Store<E>;

  constructor(store: Store<E>, source: CollectionLike<E>) {
    super(filled(store, source));
    this.#store = store;
  }

  /**
   * Adds the elements of `other`: all of them or, if one is `null`, none. Returns whether there was any.
   * @throws IllegalArgumentException if `other` is this queue.
   */
  override addAll(other: CollectionLike<E>): boolean {
    const elements = additions(this, other);
    for (const element of elements) this.#store.push(element);
    return elements.length > 0;
  }
}
