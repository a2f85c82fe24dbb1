// What all lists share, whether or not they extend AbstractList: the default methods of List, equality by contents,
// and the choice between `remove(int)` and `remove(Object)`. Like CollectionBase, it must not import Stream.
//
// A list of this library implements `removeAt` and `removeElement`, and `remove` only chooses between them. Its
// overloads give `NoInfer<E>`: TypeScript pairs overloads by position, and would else infer `boolean` for `E`.
import type { Comparator } from '../java/util/Comparator.js';
import type { List } from '../java/util/List.js';
import type { ListIterator } from '../java/util/ListIterator.js';
import { NoSuchElementException } from '../java/util/NoSuchElementException.js';
import type { Spliterator } from '../java/util/Spliterator.js';
import { toFunction } from './arguments.js';
import type { Boxed } from './boxed.js';
import { ORDERED } from './characteristics.js';
import { implement, isA } from './classes.js';
import type { CollectionLike } from './collection-arguments.js';
import { CollectionCore } from './CollectionCore.js';
import { areEqual } from './equality.js';
import { sequenceHash } from './hash.js';
import { compareComparables, compareNatural } from './order.js';
import { IteratorSpliterator } from './spliterators.js';

/** The function behind a comparator parameter, where `null` means the natural order. */
export function toCompare<E>(comparator: Comparator<E> | null | undefined): (left: E, right: E) => number {
  return comparator == null ? compareNatural : toFunction(comparator, 'compare');
}

/** The order in which a reversed view has its list sorted. */
export function toReversedCompare<E>(comparator: Comparator<E> | null | undefined): (left: E, right: E) => number {
  const compare = toCompare(comparator ?? compareComparables);
  return (left, right) => compare(right, left);
}

/** What all lists share. */
export abstract class ListBase<E> extends CollectionCore<E> {
  static {
    implement(this, 'SequencedCollection', 'List');
  }

  /** The element at `index`. */
  abstract get(index: number): E;
  /** Overwrites the element at `index`, and returns the one that was there. */
  abstract set(index: number, element: E): E;
  /** Appends `element`. */
  abstract add(element: E): boolean;
  /** Inserts `element`, so that it stands at `index`. */
  abstract add(index: number, element: E): void;
  /** Appends the elements of `other`. Returns whether there were any. */
  abstract addAll(other: CollectionLike<E>): boolean;
  /** Inserts the elements of `other`, the first at `index`. Returns whether there were any. */
  abstract addAll(index: number, other: CollectionLike<E>): boolean;
  /** Java's `remove(int)`, under a name that never means a value. */
  abstract removeAt(index: number): E;
  /** Java's `remove(Object)`, under a name that never means an index. */
  abstract removeElement(element: unknown): boolean;
  /** An iterator that stands before the element at `index`, by default the first. */
  abstract listIterator(index?: number): ListIterator<E>;

  /** Removes the first element that equals the boxed number. Returns whether there was one. */
  remove(element: Boxed): boolean;
  /** @deprecated On a list of numbers, say `removeAt` or `removeElement`. This call removes by index. */
  remove(this: { get(index: number): number | null }, index: number): NoInfer<E>;
  /** Removes the element at `index`, and returns it. */
  remove(index: number): NoInfer<E>;
  /** Removes the first element that equals `element`. Returns whether there was one. */
  remove(element: unknown): boolean;
  remove(indexOrElement: unknown): E | boolean {
    return typeof indexOrElement === 'number' ? this.removeAt(indexOrElement) : this.removeElement(indexOrElement);
  }

  /** Puts `element` at the front. */
  addFirst(element: E): void {
    this.add(0, element);
  }

  /** Puts `element` at the end. */
  addLast(element: E): void {
    this.add(element);
  }

  /**
   * The element at the front.
   * @throws NoSuchElementException if there is none.
   */
  getFirst(): E {
    this.#lastIndex();
    return this.get(0);
  }

  /**
   * The element at the end.
   * @throws NoSuchElementException if there is none.
   */
  getLast(): E {
    return this.get(this.#lastIndex());
  }

  /**
   * Removes the element at the front, and returns it.
   * @throws NoSuchElementException if there is none.
   */
  removeFirst(): E {
    this.#lastIndex();
    return this.removeAt(0);
  }

  /**
   * Removes the element at the end, and returns it.
   * @throws NoSuchElementException if there is none.
   */
  removeLast(): E {
    return this.removeAt(this.#lastIndex());
  }

  /** @internal */
  protected hasNoEnds(): boolean {
    return this.isEmpty();
  }

  #lastIndex(): number {
    if (this.hasNoEnds()) throw new NoSuchElementException();
    return this.size() - 1;
  }

  /** A spliterator over the elements, in order. */
  spliterator(): Spliterator<E> {
    return new IteratorSpliterator(this, ORDERED);
  }

  /** Whether `other` is a List with equal elements in the same order. A JavaScript array is not a List. */
  equals(other: unknown): boolean {
    if (other === this) return true;
    if (!isA<List<unknown>>(other, 'List')) return false;
    const ours = this.listIterator();
    const theirs = other.listIterator();
    while (ours.hasNext() && theirs.hasNext()) if (!areEqual(ours.next(), theirs.next())) return false;
    return !ours.hasNext() && !theirs.hasNext();
  }

  /** The hash that Java gives any list of these elements. */
  hashCode(): number {
    return sequenceHash(this);
  }
}
