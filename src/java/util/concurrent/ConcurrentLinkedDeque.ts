import { declareClass } from '../../../internal/classes.js';
import type { CollectionLike } from '../../../internal/collection-arguments.js';
import { present } from '../../../internal/deques/present.js';
import { ReversedDeque } from '../../../internal/deques/ReversedDeque.js';
import { LiveDequeChain } from '../../../internal/queues/chains.js';
import { LiveQueueBase } from '../../../internal/queues/LiveQueueBase.js';
import { toElement } from '../../../internal/queues/Store.js';
import type { Deque } from '../Deque.js';
import type { Iterator } from '../Iterator.js';

/** A deque without a bound that may change while it is traversed. It refuses `null`. */
export class ConcurrentLinkedDeque<E> extends LiveQueueBase<E> implements Deque<E> {
  static {
    declareClass(this, 'java.util.concurrent.ConcurrentLinkedDeque', 'Deque', 'SequencedCollection', 'Serializable');
  }

  readonly #chain: LiveDequeChain<E>;

  /** A deque that starts with the elements of `source`. */
  constructor(source: CollectionLike<E> = []) {
    const chain = new LiveDequeChain<E>();
    super(chain, source);
    chain.endConstruction();
    this.#chain = chain;
  }

  addFirst(element: E): void {
    this.#chain.unshift(toElement(element));
  }

  offerFirst(element: E): boolean {
    this.#chain.unshift(toElement(element));
    return true;
  }

  pollFirst(): E | null {
    return this.#chain.shift();
  }

  addLast(element: E): void {
    this.#chain.push(toElement(element));
  }

  offerLast(element: E): boolean {
    this.#chain.push(toElement(element));
    return true;
  }

  pollLast(): E | null {
    return this.#chain.pop();
  }

  /** Adds `element` at the end, and returns true. */
  offer(element: E): boolean {
    return this.offerLast(element);
  }

  poll(): E | null {
    return this.pollFirst();
  }

  peekFirst(): E | null {
    return this.#chain.peek();
  }

  getFirst(): E {
    return present(this.peekFirst());
  }

  removeFirst(): E {
    return present(this.pollFirst());
  }

  removeFirstOccurrence(element: unknown): boolean {
    return this.#chain.remove(toElement(element));
  }

  peekLast(): E | null {
    return this.#chain.peek(true);
  }

  getLast(): E {
    return present(this.peekLast());
  }

  removeLast(): E {
    return present(this.pollLast());
  }

  removeLastOccurrence(element: unknown): boolean {
    return this.#chain.remove(toElement(element), true);
  }

  /**
   * Java's `remove(Object)`: removes the first element that equals `element`. Returns whether there was one.
   * @throws NullPointerException if `element` is `null`, for which the other queues answer false.
   */
  override removeElement(element: unknown): boolean {
    return this.removeFirstOccurrence(element);
  }

  push(element: E): void {
    this.addFirst(element);
  }

  pop(): E {
    return this.removeFirst();
  }

  descendingIterator(): Iterator<E> {
    return this.#chain.iterator(true);
  }

  reversed(): Deque<E> {
    return new ReversedDeque(this);
  }
}
