import { nonNull } from '../../../internal/arguments.js';
import { declareClass, isA } from '../../../internal/classes.js';
import { elementsOf, type CollectionLike } from '../../../internal/collection-arguments.js';
import { canonical } from '../../../internal/equality.js';
import { toCompare } from '../../../internal/ListBase.js';
import { toCapacity } from '../../../internal/queues/BlockingQueueBase.js';
import { Channel, UNBOUNDED } from '../../../internal/queues/Channel.js';
import { HeapStore, NaturalOrderChannel } from '../../../internal/queues/HeapStore.js';
import { UnboundedQueueBase } from '../../../internal/queues/UnboundedQueueBase.js';
import type { Comparator } from '../Comparator.js';
import type { SortedSet } from '../SortedSet.js';

/**
 * A blocking queue without a bound whose head is its least element. Adding one that cannot be compared with the others
 * throws ClassCastException. An iterator goes through a copy of the heap, whose order is not the sorted one.
 */
export class PriorityBlockingQueue<E> extends UnboundedQueueBase<E> {
  static {
    declareClass(this, 'java.util.concurrent.PriorityBlockingQueue', 'Serializable');
  }

  readonly #comparator: Comparator<E> | null;

  /**
   * An empty queue in the order of `comparator`, or else in the natural order. The capacity has no effect here.
   * @throws IllegalArgumentException if it is below 1.
   */
  constructor(initialCapacity?: number, comparator?: Comparator<E> | null);
  /** A queue of the elements of `source`. A SortedSet or a PriorityBlockingQueue also passes on its comparator. */
  constructor(source: CollectionLike<E>);
  constructor(start: number | CollectionLike<E> = [], order: Comparator<E> | null = null) {
    const isOrdered = start instanceof PriorityBlockingQueue || isA(start as unknown, 'SortedSet');
    const comparator = isOrdered ? (start as SortedSet<E>).comparator() : order;
    let elements: E[] = [];
    if (typeof canonical(start) === 'number') toCapacity(start);
    else elements = elementsOf(start as CollectionLike<E>);
    // Observed: among several elements in natural order, it is the comparison that finds a null.
    const store = new HeapStore(toCompare(comparator), elements);
    if (!isOrdered) store.heap.restore();
    elements.forEach(nonNull);
    super(comparator ? new Channel(store, UNBOUNDED) : new NaturalOrderChannel(store));
    this.#comparator = comparator;
  }

  /** The comparator, or `null` for the natural order. */
  comparator(): Comparator<E> | null {
    return this.#comparator;
  }
}
