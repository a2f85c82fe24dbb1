import { nonNull, toInt } from '../../internal/arguments.js';
import { checkIndex } from '../../internal/bounds.js';
import { cloneObject, declareClass } from '../../internal/classes.js';
import { asCollection, elementsOf, type CollectionLike } from '../../internal/collection-arguments.js';
import { canonical, indexIn, lastIndexIn } from '../../internal/equality.js';
import { badCopy, insertAll, takeAt } from '../../internal/lists/array-edits.js';
import {
  ArrayBackedList,
  ArrayIterator,
  CAPACITY,
  ELEMENTS,
  GROWN,
  LEASE,
  leased,
  type Lease,
  REMOVE_IF,
  RESERVE,
} from '../../internal/lists/ArrayBackedList.js';
import { IndexSpliterator } from '../../internal/lists/IndexSpliterator.js';
import type { AddAllArguments, AddArguments } from '../../internal/lists/StreamingList.js';
import { ArrayIndexOutOfBoundsException } from '../lang/ArrayIndexOutOfBoundsException.js';
import { IndexOutOfBoundsException } from '../lang/IndexOutOfBoundsException.js';
import { Enumeration } from './Enumeration.js';
import type { ListIterator } from './ListIterator.js';
import { NoSuchElementException } from './NoSuchElementException.js';
import type { Spliterator } from './Spliterator.js';

const DEFAULT_CAPACITY = 10;

class VectorEnumeration<E> extends Enumeration<E> {
  readonly #elements: readonly E[];
  #index = 0;

  constructor(elements: readonly E[]) {
    super();
    this.#elements = elements;
  }

  hasMoreElements(): boolean {
    return this.#index < this.#elements.length;
  }

  nextElement(): E {
    if (!this.hasMoreElements()) throw new NoSuchElementException('Vector Enumeration');
    return this.#elements[this.#index++];
  }
}

/**
 * Java's older array list. It may hold null, and its iterators and sub lists fail fast. An index outside it throws
 * ArrayIndexOutOfBoundsException. Its methods take no monitor, so `synchronized(vector, …)` does not hold them up.
 */
export class Vector<E> extends ArrayBackedList<E> {
  static {
    declareClass(this, 'java.util.Vector');
  }

  #increment: number;

  /** An empty vector with a capacity of 10. */
  constructor();
  /**
   * An empty vector. When it is full the capacity rises by `capacityIncrement`, or doubles if that is not positive.
   * @throws IllegalArgumentException if the capacity is negative.
   */
  constructor(initialCapacity: number, capacityIncrement?: number);
  /** A vector of the elements of `source`. */
  constructor(source: CollectionLike<E>);
  constructor(...args: [(number | CollectionLike<E>)?, number?]) {
    super(args.length === 0 ? DEFAULT_CAPACITY : args[0]!);
    this.#increment = toInt(args[1] ?? 0);
  }

  /** The array of the elements, which a subclass may read and overwrite. Its length is the size, not the capacity. */
  protected get elementData(): E[] {
    return this[ELEMENTS];
  }

  /** The size. To change it, call {@link setSize}. */
  protected get elementCount(): number {
    return this[ELEMENTS].length;
  }

  /** By how much the capacity rises. If this is not positive, it doubles. */
  protected get capacityIncrement(): number {
    return this.#increment;
  }

  protected set capacityIncrement(increment: number) {
    this.#increment = toInt(increment);
  }

  /** @internal */
  override [GROWN](): number {
    return this[CAPACITY] + (this.#increment > 0 ? this.#increment : this[CAPACITY]);
  }

  /** How many elements fit before the capacity rises. It follows Java's, and has no effect on speed here. */
  capacity(): number {
    return this[CAPACITY];
  }

  /** Raises the capacity to at least `minCapacity`. If that is positive, iterators and views are invalidated. */
  ensureCapacity(minCapacity: number): void {
    if (toInt(minCapacity) > 0) this[RESERVE](toInt(minCapacity));
  }

  /** Cuts the vector to `newSize` elements, or pads it with `null`. */
  setSize(newSize: number): void {
    const elements = this[ELEMENTS];
    this[RESERVE](toInt(newSize));
    const size = this.#notNegative(newSize);
    while (elements.length < size) elements.push(null as E);
    elements.length = size;
  }

  /** Observed: the JDK leaves a negative index to its array, so the message shows the capacity. */
  #notNegative(index: number): number {
    return toInt(index) < 0 ? checkIndex(index, this[CAPACITY], ArrayIndexOutOfBoundsException) : toInt(index);
  }

  /** Checks an index as the methods of List do. */
  #listIndex(index: number): number {
    if (toInt(index) >= this[ELEMENTS].length) throw new ArrayIndexOutOfBoundsException(toInt(index));
    return this.#notNegative(index);
  }

  /** Checks an index as the older methods do. */
  #elementIndex(index: number): number {
    const size = this[ELEMENTS].length;
    if (toInt(index) >= size) throw new ArrayIndexOutOfBoundsException(`${index} >= ${size}`);
    return this.#notNegative(index);
  }

  get(index: number): E {
    return this[ELEMENTS][this.#listIndex(index)];
  }

  /** The element at `index`. */
  elementAt(index: number): E {
    return this[ELEMENTS][this.#elementIndex(index)];
  }

  /**
   * The element at the front.
   * @throws NoSuchElementException if there is none.
   */
  firstElement(): E {
    return this.getFirst();
  }

  /**
   * The element at the end.
   * @throws NoSuchElementException if there is none.
   */
  lastElement(): E {
    return this.getLast();
  }

  /** Overwrites the element at `index`, and returns the one that was there. */
  override set(index: number, element: E): E {
    const place = this.#listIndex(index);
    const old = this[ELEMENTS][place];
    this[ELEMENTS][place] = canonical(element);
    return old;
  }

  /** Overwrites the element at `index`. */
  setElementAt(element: E, index: number): void {
    this[ELEMENTS][this.#elementIndex(index)] = canonical(element);
  }

  /** Appends `element`. */
  override add(element: E): boolean;
  /** Inserts `element`, so that it stands at `index`. */
  override add(index: number, element: E): void;
  override add(...args: AddArguments<E>): boolean | void {
    if (args.length === 2) return this.insertElementAt(args[1], args[0]);
    this.#append(args[0]);
    return true;
  }

  /** Appends `element`. */
  addElement(element: E): void {
    this.#append(element);
  }

  #append(element: E): void {
    this[RESERVE](this[ELEMENTS].length + 1);
    this[ELEMENTS].push(canonical(element));
  }

  /** Inserts `element`, so that it stands at `index`. */
  insertElementAt(element: E, index: number): void {
    const [elements, place] = [this[ELEMENTS], toInt(index)];
    if (place > elements.length) throw new ArrayIndexOutOfBoundsException(`${place} > ${elements.length}`);
    this[RESERVE](elements.length + 1);
    if (place < 0) throw badCopy(`source index ${place} out of bounds for object array[${this[CAPACITY]}]`);
    elements.splice(place, 0, canonical(element));
  }

  /** Appends the elements of `other`. Returns whether there were any. */
  override addAll(other: CollectionLike<E>): boolean;
  /** Inserts the elements of `other`, the first at `index`. Returns whether there were any. */
  override addAll(index: number, other: CollectionLike<E>): boolean;
  override addAll(...args: AddAllArguments<E>): boolean {
    const elements = this[ELEMENTS];
    const place = args.length === 2 ? toInt(args[0]) : elements.length;
    if (place < 0 || place > elements.length) throw new ArrayIndexOutOfBoundsException(place);
    const added = elementsOf(args.length === 2 ? args[1] : args[0]);
    this[RESERVE](elements.length + added.length);
    insertAll(elements, place, added);
    return added.length > 0;
  }

  /** Java's `remove(int)`, under a name that never means a value. */
  override removeAt(index: number): E {
    // Observed: here and in `removeElement`, a call that removes nothing invalidates iterators too.
    this.modCount++;
    return takeAt(this[ELEMENTS], this.#listIndex(index));
  }

  /** Removes the element at `index`. */
  removeElementAt(index: number): void {
    if (toInt(index) < 0) throw new ArrayIndexOutOfBoundsException(toInt(index));
    takeAt(this[ELEMENTS], this.#elementIndex(index));
    this.modCount++;
  }

  /** Removes the first element that equals `element`. Returns whether there was one. */
  override removeElement(element: unknown): boolean {
    this.modCount++;
    const index = this.indexOf(element);
    if (index >= 0) this.removeElementAt(index);
    return index >= 0;
  }

  override removeAll(other: CollectionLike<unknown>): boolean {
    const unwanted = asCollection(other);
    return this[REMOVE_IF](0, this[ELEMENTS].length, (element) => unwanted.contains(element)) > 0;
  }

  override retainAll(other: CollectionLike<unknown>): boolean {
    const wanted = asCollection(other);
    return this[REMOVE_IF](0, this[ELEMENTS].length, (element) => !wanted.contains(element)) > 0;
  }

  /** Removes every element. */
  removeAllElements(): void {
    this.modCount++;
    this[ELEMENTS].length = 0;
  }

  override clear(): void {
    this.removeAllElements();
  }

  /** Where `element` first stands at or after `index`, or -1. */
  override indexOf(element: unknown, index = 0): number {
    return indexIn(element, this[ELEMENTS], this.#notNegative(index), this[ELEMENTS].length);
  }

  /**
   * Where `element` last stands at or before `index`, or -1.
   * @throws IndexOutOfBoundsException if `index` is not below the size.
   */
  override lastIndexOf(element: unknown, index: number = this[ELEMENTS].length - 1): number {
    const size = this[ELEMENTS].length;
    if (toInt(index) >= size) throw new IndexOutOfBoundsException(`${index} >= ${size}`);
    return lastIndexIn(element, this[ELEMENTS], 0, toInt(index) + 1);
  }

  /**
   * Writes the elements to the front of `array`.
   * @throws ArrayIndexOutOfBoundsException if they do not fit.
   */
  copyInto(array: unknown[]): void {
    const elements = this[ELEMENTS];
    if (nonNull(array).length < elements.length) {
      throw badCopy(`last destination index ${elements.length} out of bounds for object array[${array.length}]`);
    }
    elements.forEach((element, index) => (array[index] = element));
  }

  /** The elements by rising index. Unlike an iterator, it carries on after a change. */
  elements(): Enumeration<E> {
    return new VectorEnumeration(this[ELEMENTS]);
  }

  override listIterator(index = 0): ListIterator<E> {
    if (toInt(index) < 0 || index > this[ELEMENTS].length) throw new IndexOutOfBoundsException(`Index: ${index}`);
    return new ArrayIterator(this, toInt(index));
  }

  override spliterator(): Spliterator<E> {
    // Observed: unlike an ArrayList's, it keeps the array that it finds at its first use.
    let lease: Lease<E>;
    const size = (): number => {
      lease = this[LEASE]();
      return lease.elements.length;
    };
    return new IndexSpliterator({ size, at: (index) => leased(lease, index), version: () => this.modCount });
  }

  /** A vector of the same class with the same elements, and no spare capacity. The elements themselves are not copied. */
  clone(): this {
    return cloneObject(this, Vector, this[ELEMENTS], this.#increment);
  }
}
