import { toInt } from '../../internal/arguments.js';
import { checkIndex } from '../../internal/bounds.js';
import { cloneObject, declareClass } from '../../internal/classes.js';
import { asCollection, elementsOf, type CollectionLike } from '../../internal/collection-arguments.js';
import { canonical, indexIn, lastIndexIn } from '../../internal/equality.js';
import { insertAll, takeAt } from '../../internal/lists/array-edits.js';
import {
  ArrayBackedList,
  ArrayIterator,
  CAPACITY,
  ELEMENTS,
  GROWN,
  RESERVE,
} from '../../internal/lists/ArrayBackedList.js';
import { ArraySubList, SWEEP } from '../../internal/lists/ArraySubList.js';
import { checkPosition } from '../../internal/lists/ranges.js';
import type { AddAllArguments, AddArguments } from '../../internal/lists/StreamingList.js';
import { spanOf } from '../../internal/lists/SubList.js';
import type { List } from './List.js';
import type { ListIterator } from './ListIterator.js';

const DEFAULT_CAPACITY = 10;

/**
 * A list in a growing array. Reading, writing and appending take constant time; inserting and removing move the
 * elements that follow. It may hold null. Its iterators and sub lists fail fast.
 */
export class ArrayList<E> extends ArrayBackedList<E> {
  static {
    declareClass(this, 'java.util.ArrayList');
  }

  /** Whether the default capacity is still to be taken up, which Java puts off until the first element. */
  #deferred: boolean;

  /** An empty list. */
  constructor();
  /**
   * An empty list. The capacity has no effect on speed here.
   * @throws IllegalArgumentException if it is negative.
   */
  constructor(initialCapacity: number);
  /** A list of the elements of `source`. */
  constructor(source: CollectionLike<E>);
  constructor(...args: [(number | CollectionLike<E>)?]) {
    super(args.length === 0 ? 0 : args[0]!);
    this.#deferred = args.length === 0;
  }

  /** @internal */
  override [GROWN](): number {
    const grown = this.#deferred ? DEFAULT_CAPACITY : super[GROWN]();
    this.#deferred = false;
    return grown;
  }

  /** Raises the capacity, which has no effect on speed here. If it does rise, iterators and views are invalidated. */
  ensureCapacity(minCapacity: number): void {
    if (toInt(minCapacity) > (this.#deferred ? DEFAULT_CAPACITY : this[CAPACITY])) this[RESERVE](toInt(minCapacity));
  }

  get(index: number): E {
    const elements = this[ELEMENTS];
    return elements[checkIndex(index, elements.length)];
  }

  /** Overwrites the element at `index`, and returns the one that was there. */
  override set(index: number, element: E): E {
    const elements = this[ELEMENTS];
    const place = checkIndex(index, elements.length);
    const old = elements[place];
    elements[place] = canonical(element);
    return old;
  }

  /** Appends `element`. */
  override add(element: E): boolean;
  /** Inserts `element`, so that it stands at `index`. */
  override add(index: number, element: E): void;
  override add(...args: AddArguments<E>): boolean | void {
    if (args.length === 2) return this.#insert(args[0], args[1]);
    const elements = this[ELEMENTS];
    this[RESERVE](elements.length + 1);
    elements.push(canonical(args[0]));
    return true;
  }

  #insert(index: number, element: E): void {
    const elements = this[ELEMENTS];
    const place = checkPosition(index, elements.length);
    this[RESERVE](elements.length + 1);
    elements.splice(place, 0, canonical(element));
  }

  /** Appends the elements of `other`. Returns whether there were any. */
  override addAll(other: CollectionLike<E>): boolean;
  /** Inserts the elements of `other`, the first at `index`. Returns whether there were any. */
  override addAll(index: number, other: CollectionLike<E>): boolean;
  override addAll(...args: AddAllArguments<E>): boolean {
    const elements = this[ELEMENTS];
    const place = args.length === 2 ? checkPosition(args[0], elements.length) : elements.length;
    const added = elementsOf(args.length === 2 ? args[1] : args[0]);
    // Observed: adding nothing invalidates iterators too.
    this[RESERVE](elements.length + added.length);
    insertAll(elements, place, added);
    return added.length > 0;
  }

  /** Java's `remove(int)`, under a name that never means a value. */
  override removeAt(index: number): E {
    return this.#take(checkIndex(index, this[ELEMENTS].length));
  }

  #take(index: number): E {
    this.modCount++;
    return takeAt(this[ELEMENTS], index);
  }

  override removeElement(element: unknown): boolean {
    const index = indexIn(element, this[ELEMENTS], 0, this[ELEMENTS].length);
    if (index >= 0) this.#take(index);
    return index >= 0;
  }

  override removeAll(other: CollectionLike<unknown>): boolean {
    return this[SWEEP](0, this[ELEMENTS].length, other, 'remove');
  }

  override retainAll(other: CollectionLike<unknown>): boolean {
    return this[SWEEP](0, this[ELEMENTS].length, other, 'retain');
  }

  /** @internal */
  [SWEEP](from: number, to: number, other: CollectionLike<unknown>, mode: 'remove' | 'retain'): boolean {
    const members = asCollection(other);
    const elements = this[ELEMENTS];
    const retain = mode === 'retain';
    let kept = from;
    let seen = from;
    try {
      for (; seen < to && seen < elements.length; seen++) {
        const element = elements[seen];
        if (members.contains(element) === retain) elements[kept++] = element;
      }
    } finally {
      // Observed: what was found before `contains` threw is still removed.
      elements.splice(kept, seen - kept);
      this.modCount += seen - kept;
    }
    return kept < seen;
  }

  override clear(): void {
    this.modCount++;
    this[ELEMENTS].length = 0;
  }

  override indexOf(element: unknown): number {
    return indexIn(element, this[ELEMENTS], 0, this[ELEMENTS].length);
  }

  override lastIndexOf(element: unknown): number {
    return lastIndexIn(element, this[ELEMENTS], 0, this[ELEMENTS].length);
  }

  override listIterator(index = 0): ListIterator<E> {
    return new ArrayIterator(this, checkPosition(index, this[ELEMENTS].length));
  }

  override subList(from: number, to: number): List<E> {
    return new ArraySubList<E>(spanOf(this, from, to, this[ELEMENTS].length));
  }

  /** A list of the same class with the same elements. The elements themselves are not copied. */
  clone(): this {
    return cloneObject(this, ArrayList, this[ELEMENTS]);
  }
}
