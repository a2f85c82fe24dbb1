// The store of the queues that give their least element first.
import { ClassCastException } from '../../java/lang/ClassCastException.js';
import { IllegalStateException } from '../../java/lang/IllegalStateException.js';
import type { Consumer } from '../../java/util/function/Consumer.js';
import { Iterator } from '../../java/util/Iterator.js';
import { NoSuchElementException } from '../../java/util/NoSuchElementException.js';
import type { Spliterator } from '../../java/util/Spliterator.js';
import { toFunction } from '../arguments.js';
import { NONNULL, SIZED, SUBSIZED } from '../characteristics.js';
import { classNameOf } from '../classes.js';
import { removeEach } from '../CollectionBase.js';
import { indexIn, isSame } from '../equality.js';
import { Heap } from '../heap/Heap.js';
import { compareNatural, isComparable } from '../order.js';
import { ArraySpliterator, IteratorSpliterator } from '../spliterators.js';
import { DeferredSpliterator } from '../streams/DeferredSpliterator.js';
import { Channel, UNBOUNDED } from './Channel.js';
import type { Store } from './Store.js';

/** For PriorityBlockingQueue. Its iterator and spliterator go through a copy. */
export class HeapStore<E> implements Store<E> {
  onRemoval: (() => void) | null = null;
  readonly heap: Heap<E>;

  /** Takes over `elements`, as a Heap does. */
  constructor(compare: (left: E, right: E) => number = compareNatural, elements: E[] = []) {
    this.heap = new Heap(compare, elements);
  }

  get size(): number {
    return this.heap.elements.length;
  }

  push(element: E): void {
    this.heap.add(element);
  }

  peek(): E | null {
    return this.heap.elements[0] ?? null;
  }

  shift(): E | null {
    const head = this.peek();
    if (head !== null) this.heap.removeAt(0);
    return head;
  }

  contains(wanted: unknown): boolean {
    return indexIn(wanted, this.heap.elements, 0, this.size) >= 0;
  }

  remove(wanted: unknown): boolean {
    return this.#removeAt(indexIn(wanted, this.heap.elements, 0, this.size));
  }

  /** Removes this very element, and not one that equals it. */
  removeSame(wanted: E): void {
    this.#removeAt(this.heap.elements.findIndex((element) => isSame(element, wanted)));
  }

  #removeAt(index: number): boolean {
    if (index < 0 || index >= this.size) return false;
    this.heap.removeAt(index);
    this.onRemoval?.();
    return true;
  }

  removeIf(test: (element: E) => boolean): boolean {
    const { heap, size } = this;
    const kept = heap.slotsWithout(test);
    if (kept.length === size) return false;
    heap.replaceWith(kept.map((slot) => heap.elements[slot] ?? (null as E)));
    this.onRemoval?.();
    return true;
  }

  clear(): void {
    this.heap.replaceWith([]);
    this.onRemoval?.();
  }

  forEach(accept: (element: E) => void): void {
    this.heap.forEach(accept);
  }

  toArray(): E[] {
    return this.heap.elements.slice();
  }

  iterator(): Iterator<E> {
    return new SnapshotIterator(this);
  }

  spliterator(): Spliterator<E> {
    return new DeferredSpliterator(
      () => new ArraySpliterator(this.toArray(), 0, this.size, NONNULL),
      NONNULL | SIZED | SUBSIZED,
    );
  }
}

/** For DelayQueue, whose bulk operations all go through the iterator. */
export class DelayStore<E> extends HeapStore<E> {
  override removeIf(test: (element: E) => boolean): boolean {
    return removeEach(this.iterator(), test);
  }

  override forEach(accept: (element: E) => void): void {
    for (const element of this.toArray()) accept(element);
  }

  override spliterator(): Spliterator<E> {
    return new IteratorSpliterator({ iterator: () => this.iterator(), size: () => this.size }, 0);
  }
}

/** For a PriorityBlockingQueue in natural order. It refuses an element that has none, also for a waiting taker. */
export class NaturalOrderChannel<E> extends Channel<E> {
  constructor(store: HeapStore<E>) {
    super(store, UNBOUNDED);
  }

  override offer(element: E): boolean {
    if (this.store.size === 0 && !isComparable(element)) {
      throw new ClassCastException(`${classNameOf(element as object)} has no compareTo`);
    }
    return super.offer(element);
  }
}

class SnapshotIterator<E> extends Iterator<E> {
  readonly #store: HeapStore<E>;
  readonly #elements: E[];
  #cursor = 0;
  #mayRemove = false;

  constructor(store: HeapStore<E>) {
    super();
    this.#store = store;
    this.#elements = store.toArray();
  }

  hasNext(): boolean {
    return this.#cursor < this.#elements.length;
  }

  next(): E {
    if (!this.hasNext()) throw new NoSuchElementException();
    this.#mayRemove = true;
    return this.#elements[this.#cursor++];
  }

  /** Observed: PriorityBlockingQueue's iterator is at its end even if `action` throws, and then has nothing to remove. */
  override forEachRemaining(action: Consumer<E>): void {
    if (this.#store instanceof DelayStore) return super.forEachRemaining(action);
    const accept = toFunction(action, 'accept');
    const rest = this.#elements.slice(this.#cursor);
    if (rest.length === 0) return;
    this.#cursor = this.#elements.length;
    this.#mayRemove = false;
    for (const element of rest) accept(element);
    this.#mayRemove = true;
  }

  override remove(): void {
    if (!this.#mayRemove) throw new IllegalStateException();
    this.#store.removeSame(this.#elements[this.#cursor - 1]);
    this.#mayRemove = false;
  }
}
