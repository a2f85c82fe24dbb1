import { nonNull, toFunction, toInt } from '../../internal/arguments.js';
import { NONNULL } from '../../internal/characteristics.js';
import { classNameOf, declareClass, hasMethod, isA } from '../../internal/classes.js';
import { asCollection, elementsOf, type CollectionLike } from '../../internal/collection-arguments.js';
import { intoArray, offeredArray } from '../../internal/CollectionBase.js';
import { canonical, indexIn } from '../../internal/equality.js';
import { Heap } from '../../internal/heap/Heap.js';
import { HeapIterator } from '../../internal/heap/HeapIterator.js';
import { toCompare } from '../../internal/ListBase.js';
import { checkUnchanged } from '../../internal/lists/fail-fast.js';
import { IndexSpliterator } from '../../internal/lists/IndexSpliterator.js';
import { isComparable } from '../../internal/order.js';
import { ClassCastException } from '../lang/ClassCastException.js';
import { IllegalArgumentException } from '../lang/IllegalArgumentException.js';
import { AbstractQueue } from './AbstractQueue.js';
import type { Comparator } from './Comparator.js';
import { ConcurrentModificationException } from './ConcurrentModificationException.js';
import type { Consumer } from './function/Consumer.js';
import type { IntFunction } from './function/IntFunction.js';
import type { Predicate } from './function/Predicate.js';
import type { Iterator } from './Iterator.js';
import type { SortedSet } from './SortedSet.js';
import type { Spliterator } from './Spliterator.js';

/**
 * A queue whose head is its least element. Adding and polling take logarithmic time. It refuses null. Iterators fail fast,
 * and go through the heap in the same order as the JDK's, which is not the sorted one.
 */
export class PriorityQueue<E> extends AbstractQueue<E> {
  static {
    declareClass(this, 'java.util.PriorityQueue', 'Serializable');
  }

  readonly #comparator: Comparator<E> | null;
  readonly #heap: Heap<E>;

  /** An empty queue in the order of `comparator`. Without one, in the natural order. */
  constructor(comparator?: Comparator<E> | null);
  /**
   * An empty queue. The capacity has no effect here.
   * @throws IllegalArgumentException if it is below 1.
   */
  constructor(initialCapacity: number, comparator?: Comparator<E> | null);
  /** A queue of the elements of `source`. A SortedSet or a PriorityQueue also passes on its comparator. */
  constructor(source: CollectionLike<E>);
  constructor(first?: number | Comparator<E> | CollectionLike<E> | null, second?: Comparator<E> | null) {
    super();
    const isOrdered = first instanceof PriorityQueue || isA(first as unknown, 'SortedSet');
    let elements: E[] = [];
    if (typeof canonical(first) === 'number') {
      if (toInt(first) < 1) throw new IllegalArgumentException();
      this.#comparator = second ?? null;
    } else if (first == null || typeof first === 'function' || hasMethod(first as unknown, 'compare')) {
      this.#comparator = (first as Comparator<E> | undefined) ?? null;
    } else {
      this.#comparator = isOrdered ? (first as SortedSet<E>).comparator() : null;
      elements = elementsOf(first as CollectionLike<E>);
    }
    this.#heap = new Heap(toCompare(this.#comparator), elements);
    if (!isOrdered) this.#heap.restore();
    elements.forEach(nonNull);
  }

  /** The comparator, or `null` for the natural order. */
  comparator(): Comparator<E> | null {
    return this.#comparator;
  }

  size(): number {
    return this.#heap.elements.length;
  }

  /**
   * Adds `element`, and returns true.
   * @throws NullPointerException if it is null.
   * @throws ClassCastException if it cannot be compared with the others.
   */
  offer(element: E): boolean {
    const added = nonNull(canonical(element));
    if (!this.#comparator && this.size() === 0 && !isComparable(added)) {
      this.#heap.modCount++;
      throw new ClassCastException(`${classNameOf(added)} has no compareTo`);
    }
    this.#heap.add(added);
    return true;
  }

  /** The same as {@link offer}. */
  override add(element: E): boolean {
    return this.offer(element);
  }

  peek(): E | null {
    return this.#heap.elements[0] ?? null;
  }

  poll(): E | null {
    const head = this.#heap.elements[0] ?? null;
    if (head !== null) this.#heap.removeAt(0);
    return head;
  }

  #indexOf(element: unknown): number {
    return indexIn(element, this.#heap.elements, 0, this.#heap.elements.length);
  }

  override contains(element: unknown): boolean {
    return this.#indexOf(element) >= 0;
  }

  /** Removes one element that equals `element`, in linear time. Returns whether there was one. */
  override removeElement(element: unknown): boolean {
    const index = this.#indexOf(element);
    if (index >= 0) this.#heap.removeAt(index);
    return index >= 0;
  }

  #removeWhere(test: (element: E) => boolean): boolean {
    const heap = this.#heap;
    // Observed: removing nothing invalidates iterators too.
    const expected = ++heap.modCount;
    const kept = heap.slotsWithout(test).map((slot) => heap.elements[slot]);
    checkUnchanged(heap, expected);
    if (kept.length === heap.elements.length) return false;
    heap.replaceWith(kept);
    return true;
  }

  /** Removes each element that `filter` accepts, in linear time. If it throws, nothing is removed. */
  override removeIf(filter: Predicate<E>): boolean {
    return this.#removeWhere(toFunction(filter, 'test'));
  }

  override removeAll(other: CollectionLike<unknown>): boolean {
    const unwanted = asCollection(other);
    return this.#removeWhere((element) => unwanted.contains(element));
  }

  override retainAll(other: CollectionLike<unknown>): boolean {
    const wanted = asCollection(other);
    return this.#removeWhere((element) => !wanted.contains(element));
  }

  /** Removes every element. */
  override clear(): void {
    this.#heap.replaceWith([]);
  }

  override toArray(target?: (E | null)[] | IntFunction<(E | null)[]>): E[] {
    const array = offeredArray(target);
    return intoArray(this.#heap.elements.slice(), array);
  }

  override forEach(action: Consumer<E>): void {
    const accept = toFunction(action, 'accept');
    const expected = this.#heap.modCount;
    this.#heap.forEach(accept);
    checkUnchanged(this.#heap, expected);
  }

  /** A fail-fast iterator, in the order of the heap. */
  iterator(): Iterator<E> {
    return new HeapIterator(this.#heap);
  }

  override spliterator(): Spliterator<E> {
    const heap = this.#heap;
    const at = (index: number): E => {
      if (index >= heap.elements.length) throw new ConcurrentModificationException();
      return heap.elements[index];
    };
    return new IndexSpliterator(
      { size: () => heap.elements.length, at, version: () => heap.modCount, checksFirst: true },
      NONNULL,
    );
  }
}
