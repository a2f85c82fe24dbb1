// A Store (internal/cow) that is kept free of duplicates, and a JavaScript Set of the same elements beside it.
//
// The JDK finds an element by asking the argument's `equals` about each in turn, and never calls `hashCode`. For an
// argument with no `equals` that comes down to identity, so the Set gives the same answer at once. It is built on the
// first search of a set that is large enough, follows single writes, and is dropped by bulk ones.
import { nonNull, toFunction } from '../../../internal/arguments.js';
import { DISTINCT, IMMUTABLE } from '../../../internal/characteristics.js';
import { declareClass, isA } from '../../../internal/classes.js';
import { asCollection, elementsOf, type CollectionLike } from '../../../internal/collection-arguments.js';
import { intoArray, offeredArray } from '../../../internal/CollectionBase.js';
import { sliceOf } from '../../../internal/cow/checks.js';
import { COWIterator } from '../../../internal/cow/iterators.js';
import { countUnpaired } from '../../../internal/cow/pairing.js';
import { Store, WORTH_HASHING } from '../../../internal/cow/Store.js';
import { canonical, hasEquals } from '../../../internal/equality.js';
import { ArraySpliterator } from '../../../internal/spliterators.js';
import { AbstractSet } from '../AbstractSet.js';
import type { Consumer } from '../function/Consumer.js';
import type { IntFunction } from '../function/IntFunction.js';
import type { Predicate } from '../function/Predicate.js';
import type { Iterator } from '../Iterator.js';
import type { Spliterator } from '../Spliterator.js';

/**
 * A set in insertion order whose every traversal reads a snapshot, so it may be changed at any time. It holds `null`
 * too, and copies as lazily as CopyOnWriteArrayList.
 *
 * Adding or finding a string, a number or an object with no `equals` costs O(1). An object with `equals` is compared
 * with each element, and needs no `hashCode`. Removing costs O(n).
 */
export class CopyOnWriteArraySet<E> extends AbstractSet<E> {
  static {
    declareClass(this, 'java.util.concurrent.CopyOnWriteArraySet', 'Serializable');
  }

  readonly #store = new Store<E>();
  #index: Set<unknown> | undefined;

  /**
   * Makes a set that is empty, or that has the distinct elements of `source`.
   * @throws NullPointerException if `source` is null.
   */
  constructor(source?: CollectionLike<E>);
  /**
   * Legacy, not in the JDK: makes a set of the distinct elements among the first `size` of `array`.
   * @throws ArrayIndexOutOfBoundsException if the array is not that long.
   */
  constructor(array: readonly E[], size: number);
  constructor(source?: CollectionLike<E>, size?: number) {
    super();
    if (size !== undefined) this.#replaceWith(sliceOf(source as readonly E[], 0, size));
    else if (source !== undefined) this.#replaceWith(source);
  }

  #replaceWith(source: CollectionLike<E>): void {
    const plain = nonNull(source).constructor === CopyOnWriteArraySet;
    const distinct = plain ? (source as CopyOnWriteArraySet<E>).#store : new Store<E>();
    if (!plain) distinct.addAllAbsent(elementsOf(source));
    this.#store.share(distinct);
    this.#index = undefined;
  }

  /** The index, if it can answer for `element` and is worth having. */
  #indexFor(element: unknown): Set<unknown> | undefined {
    if (hasEquals(element)) return undefined;
    if (!this.#index && this.#store.array.length >= WORTH_HASHING) this.#index = new Set(this.#store.array);
    return this.#index;
  }

  #addIfAbsent(element: E): boolean {
    const index = this.#indexFor(element);
    if (!index) {
      const added = this.#store.addIfAbsent(element);
      if (added) this.#index?.add(element);
      return added;
    }
    const { size } = index;
    if (index.add(element).size === size) return false;
    this.#store.append(element);
    return true;
  }

  #afterBulkWrite(changed: boolean): boolean {
    if (changed) this.#index = undefined;
    return changed;
  }

  size(): number {
    return this.#store.array.length;
  }

  override contains(element: unknown): boolean {
    return this.#indexFor(element)?.has(canonical(element)) ?? this.#store.indexOf(element) >= 0;
  }

  /** Whether each element of `other` is also here. Two elements of a Set cannot both count as the same one. */
  override containsAll(other: CollectionLike<unknown>): boolean {
    if (isA<Iterable<unknown>>(other, 'Set')) return countUnpaired(this.#store.bare(), other) >= 0;
    const wanted = asCollection(other as CollectionLike<unknown>);
    return this.#store.containsAll(wanted);
  }

  /** Appends `element` unless it equals one that is here. Returns whether it did. */
  override add(element: E): boolean {
    return this.#addIfAbsent(canonical(element));
  }

  /** Appends the elements of `other` that are not here yet, in one step. Returns whether there was any. */
  override addAll(other: CollectionLike<E>): boolean {
    const elements = elementsOf(other);
    if (elements.some(hasEquals)) return this.#afterBulkWrite(this.#store.addAllAbsent(elements) > 0);
    let changed = false;
    for (const element of elements) if (this.#addIfAbsent(element)) changed = true;
    return changed;
  }

  override remove(element: unknown): boolean {
    const removed = this.#store.remove(element);
    if (removed === undefined) return false;
    this.#index?.delete(removed);
    return true;
  }

  /** Removes each element that `other` contains, in one step. Returns whether there was any. */
  override removeAll(other: CollectionLike<unknown>): boolean {
    const unwanted = asCollection(other);
    return this.#afterBulkWrite(this.#store.removeIf((element) => unwanted.contains(element)));
  }

  /** Removes each element that `other` does not contain, in one step. Returns whether there was any. */
  override retainAll(other: CollectionLike<unknown>): boolean {
    const wanted = asCollection(other);
    return this.#afterBulkWrite(this.#store.removeIf((element) => !wanted.contains(element)));
  }

  /**
   * Removes each element that `filter` accepts, in one step: if it throws, nothing is removed. Returns whether there
   * was any.
   * @throws ConcurrentModificationException if `filter` writes to this set.
   */
  override removeIf(filter: Predicate<E>): boolean {
    return this.#afterBulkWrite(this.#store.removeIf(toFunction(filter, 'test')));
  }

  override clear(): void {
    this.#store.clear();
    this.#index = undefined;
  }

  /**
   * Legacy, not in the JDK: replaces the contents with the distinct elements of `source`, in one step.
   * @throws NullPointerException if `source` is null.
   */
  copy(source: CollectionLike<E>): void {
    this.#replaceWith(source);
  }

  override toArray(target?: (E | null)[] | IntFunction<(E | null)[]>): E[] {
    const array = offeredArray(target);
    return intoArray(this.#store.array.slice(), array);
  }

  /** Gives each element of a snapshot to `action`, in order. `action` may change the set. */
  override forEach(action: Consumer<E>): void {
    this.#store.forEach(toFunction(action, 'accept'));
  }

  /** An iterator over a snapshot, in insertion order. It cannot remove. */
  iterator(): Iterator<E> {
    return new COWIterator(this.#store.snapshot(), 0);
  }

  /** JavaScript's iterator over a snapshot, as fast as an array's. The next write copies the elements. */
  override [Symbol.iterator](): IterableIterator<E> {
    return this.#store.values();
  }

  /** A spliterator over a snapshot. It is `IMMUTABLE`, `DISTINCT`, `SIZED` and `SUBSIZED`. */
  override spliterator(): Spliterator<E> {
    const array = this.#store.snapshot();
    return new ArraySpliterator(array, 0, array.length, IMMUTABLE | DISTINCT);
  }

  override equals(other: unknown): boolean {
    return other === this || (isA<Iterable<unknown>>(other, 'Set') && countUnpaired(this.#store.bare(), other) === 0);
  }
}
