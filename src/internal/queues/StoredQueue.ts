import { AbstractQueue } from '../../java/util/AbstractQueue.js';
import type { Consumer } from '../../java/util/function/Consumer.js';
import type { IntFunction } from '../../java/util/function/IntFunction.js';
import type { Predicate } from '../../java/util/function/Predicate.js';
import type { Iterator } from '../../java/util/Iterator.js';
import type { Spliterator } from '../../java/util/Spliterator.js';
import { toFunction } from '../arguments.js';
import { asCollection, type CollectionLike } from '../collection-arguments.js';
import { intoArray, offeredArray } from '../CollectionBase.js';
import { canonical } from '../equality.js';
import type { Store } from './Store.js';

/** What the concurrent queues share as collections. */
export abstract class StoredQueue<E> extends AbstractQueue<E> {
  readonly #store: Store<E>;

  constructor(store: Store<E>) {
    super();
    this.#store = store;
  }

  /** The head, or `null` if the queue is empty. */
  peek(): E | null {
    return this.#store.peek();
  }

  /** How many elements there are. O(1). */
  size(): number {
    return this.#store.size;
  }

  /** An iterator that never throws ConcurrentModificationException. It may or may not show later changes. */
  iterator(): Iterator<E> {
    return this.#store.iterator();
  }

  override spliterator(): Spliterator<E> {
    return this.#store.spliterator();
  }

  override contains(element: unknown): boolean {
    return element != null && this.#store.contains(canonical(element));
  }

  /** Java's `remove(Object)`: removes one element that equals `element`. Returns whether there was one. */
  override removeElement(element: unknown): boolean {
    return element != null && this.#store.remove(canonical(element));
  }

  override removeIf(filter: Predicate<E>): boolean {
    return this.#store.removeIf(toFunction(filter, 'test'));
  }

  override removeAll(other: CollectionLike<unknown>): boolean {
    const unwanted = asCollection(other);
    return this.#store.removeIf((element) => unwanted.contains(element));
  }

  override retainAll(other: CollectionLike<unknown>): boolean {
    const wanted = asCollection(other);
    return this.#store.removeIf((element) => !wanted.contains(element));
  }

  /** Removes every element. */
  override clear(): void {
    this.#store.clear();
  }

  override forEach(action: Consumer<E>): void {
    this.#store.forEach(toFunction(action, 'accept'));
  }

  override toArray(target?: (E | null)[] | IntFunction<(E | null)[]>): E[] {
    const array = offeredArray(target);
    return intoArray(this.#store.toArray(), array);
  }
}
