// What ArrayList and Vector share. The elements are a JavaScript array of exactly the list's size, which is never
// replaced. The capacity is only a number: Java shows it in `Vector.capacity`, in messages and in when
// `ensureCapacity` invalidates iterators. It also shows in a traversal that runs on after a change: where Java's list has
// moved to an array of another capacity, the traversal still has the old one. A Lease does the same here.
import { ArrayIndexOutOfBoundsException } from '../../java/lang/ArrayIndexOutOfBoundsException.js';
import { IndexOutOfBoundsException } from '../../java/lang/IndexOutOfBoundsException.js';
import { AbstractList } from '../../java/util/AbstractList.js';
import type { Comparator } from '../../java/util/Comparator.js';
import { ConcurrentModificationException } from '../../java/util/ConcurrentModificationException.js';
import type { Consumer } from '../../java/util/function/Consumer.js';
import type { IntFunction } from '../../java/util/function/IntFunction.js';
import type { Predicate } from '../../java/util/function/Predicate.js';
import type { UnaryOperator } from '../../java/util/function/UnaryOperator.js';
import type { Iterator } from '../../java/util/Iterator.js';
import { NoSuchElementException } from '../../java/util/NoSuchElementException.js';
import type { Spliterator } from '../../java/util/Spliterator.js';
import { toFunction, toInt } from '../arguments.js';
import { checkIndex } from '../bounds.js';
import { implement } from '../classes.js';
import { elementsOf, type CollectionLike } from '../collection-arguments.js';
import { intoArray, offeredArray } from '../CollectionBase.js';
import { canonical } from '../equality.js';
import { toCompare } from '../ListBase.js';
import { IllegalArgumentException } from '../throwables.js';
import { badCopy, cut, sortRange } from './array-edits.js';
import { checkUnchanged, modCountOf } from './fail-fast.js';
import { IndexIterator } from './IndexIterator.js';
import { IndexSpliterator, type IndexSource } from './IndexSpliterator.js';
import type { SubList } from './SubList.js';

/** The keys of what subclasses and views need, which is not API. */
export const ELEMENTS = Symbol('elements');
export const CAPACITY = Symbol('capacity');
export const GROWN = Symbol('grown');
export const RESERVE = Symbol('reserve');
export const REMOVE_IF = Symbol('removeIf');
export const REPLACE = Symbol('replace');
export const LEASE = Symbol('lease');

/** The list's array until its capacity changes, and from then on a copy of how it was. */
export interface Lease<E> {
  elements: E[];
}

/** What a slot of the leased array holds. Beyond the size that is null. */
export function leased<E>(lease: Lease<E>, index: number): E {
  return lease.elements[index] ?? (null as E);
}

/** How a spliterator reads the list from `offset` on. */
export function arrayReading<E>(list: ArrayBackedList<E>, offset: number): Pick<IndexSource<E>, 'at' | 'bulk'> {
  return {
    at: (index) =>
      list[ELEMENTS][checkIndex(offset + index, list[CAPACITY], ArrayIndexOutOfBoundsException)] ?? (null as E),
    bulk(end) {
      if (offset + end > list[CAPACITY]) throw new ConcurrentModificationException();
      const lease = list[LEASE]();
      return (index) => leased(lease, offset + index);
    },
  };
}

/** Iterates over `offset..offset + size()` of an array, where `list` is the list or view that shows that range. */
export class ArrayIterator<E> extends IndexIterator<E> {
  readonly #root: ArrayBackedList<E>;
  readonly #elements: readonly E[];
  readonly #view: SubList<E> | undefined;

  constructor(root: ArrayBackedList<E>, start: number, view?: SubList<E>) {
    super(view ?? root, start);
    this.#root = root;
    this.#elements = root[ELEMENTS];
    this.#view = view;
  }

  #size(): number {
    return this.#view ? this.#view.knownSize : this.#elements.length;
  }

  protected override check(): void {
    checkUnchanged(this.#root, this.expected);
  }

  protected override read(index: number): E {
    if (index < 0 || index >= this.#size()) throw new NoSuchElementException();
    return this.#elements[this.#view ? this.#view.offset + index : index];
  }

  override hasNext(): boolean {
    return this.cursor !== this.#size();
  }

  override forEachRemaining(action: Consumer<E>): void {
    const accept = toFunction(action, 'accept');
    const end = this.#size();
    let index = this.cursor;
    if (index >= end) return;
    // Observed: if the action throws, the iterator has not moved.
    while (index < end && modCountOf(this.#root) === this.expected) accept(this.read(index++));
    this.cursor = index;
    this.current = index - 1;
    this.check();
  }
}

/** Takes the initial capacity of a list. */
export function toCapacity(capacity: unknown): number {
  const checked = toInt(capacity);
  if (checked < 0) throw new IllegalArgumentException(`Illegal Capacity: ${checked}`);
  return checked;
}

/** What ArrayList and Vector share. */
export abstract class ArrayBackedList<E> extends AbstractList<E> {
  static {
    implement(this, 'RandomAccess', 'Cloneable', 'Serializable');
  }

  readonly #elements: E[];
  #capacity: number;
  #lease: Lease<E> | undefined;

  /** Takes the initial capacity, or the initial elements. */
  constructor(source: number | CollectionLike<E>) {
    super();
    const isCapacity = typeof canonical(source) === 'number';
    this.#elements = isCapacity ? [] : elementsOf(source as CollectionLike<E>);
    this.#capacity = isCapacity ? toCapacity(source) : this.#elements.length;
  }

  /** @internal */
  get [ELEMENTS](): E[] {
    return this.#elements;
  }

  /** @internal */
  get [CAPACITY](): number {
    return this.#capacity;
  }

  /**
   * The capacity that follows the present one.
   * @internal
   */
  [GROWN](): number {
    return this.#capacity + (this.#capacity >> 1);
  }

  /**
   * Counts a structural change, and makes room for `size` elements.
   * @internal
   */
  [RESERVE](size: number): void {
    this.modCount++;
    if (size > this.#capacity) this.#reallocate(Math.max(size, this[GROWN]()));
  }

  #reallocate(capacity: number): void {
    if (this.#lease) this.#lease.elements = this.#elements.slice();
    this.#lease = undefined;
    this.#capacity = capacity;
  }

  /** @internal */
  [LEASE](): Lease<E> {
    this.#lease ??= { elements: this.#elements };
    return this.#lease;
  }

  /**
   * Tests all of `from..to`, and only then removes. Returns how many went.
   * @internal
   */
  [REMOVE_IF](from: number, to: number, test: (element: E) => boolean): number {
    const elements = this.#elements;
    const expected = this.modCount;
    const lease = this[LEASE]();
    const kept: number[] = [];
    for (let index = from; index < to; index++) if (!test(leased(lease, index))) kept.push(index);
    checkUnchanged(this, expected);
    const removed = to - from - kept.length;
    if (removed === 0) return 0;
    kept.forEach((slot, index) => (elements[from + index] = elements[slot]));
    cut(elements, to - removed, to);
    this.modCount++;
    return removed;
  }

  /** @internal */
  [REPLACE](from: number, to: number, operator: UnaryOperator<E>): void {
    const apply = toFunction(operator, 'apply');
    const lease = this[LEASE]();
    const expected = this.modCount;
    for (let index = from; index < to && this.modCount === expected; index++) {
      const replacement = canonical(apply(leased(lease, index)));
      if (index < lease.elements.length) lease.elements[index] = replacement;
    }
    checkUnchanged(this, expected);
  }

  size(): number {
    return this.#elements.length;
  }

  override contains(element: unknown): boolean {
    return this.indexOf(element) >= 0;
  }

  override toArray(target?: (E | null)[] | IntFunction<(E | null)[]>): E[] {
    const array = offeredArray(target);
    return intoArray(this.#elements.slice(), array);
  }

  /** Lowers the capacity to the size. It invalidates iterators and views. */
  trimToSize(): void {
    this.modCount++;
    if (this.#elements.length < this.#capacity) this.#reallocate(this.#elements.length);
  }

  /** Removes each element that `filter` accepts, in linear time. If it throws, nothing is removed. */
  override removeIf(filter: Predicate<E>): boolean {
    return this[REMOVE_IF](0, this.#elements.length, toFunction(filter, 'test')) > 0;
  }

  /** Overwrites each element with what `operator` makes of it. It invalidates iterators and views. */
  override replaceAll(operator: UnaryOperator<E>): void {
    this[REPLACE](0, this.#elements.length, operator);
    this.modCount++;
  }

  /** Sorts the list; `null` means the natural order. Equal elements keep their order. It invalidates iterators and views. */
  override sort(comparator: Comparator<E> | null): void {
    const expected = this.modCount;
    sortRange(this.#elements, 0, this.#elements.length, toCompare(comparator));
    checkUnchanged(this, expected);
    this.modCount++;
  }

  override forEach(action: Consumer<E>): void {
    const accept = toFunction(action, 'accept');
    const elements = this.#elements;
    const expected = this.modCount;
    for (let index = 0; index < elements.length && this.modCount === expected; index++) accept(elements[index]);
    checkUnchanged(this, expected);
  }

  override iterator(): Iterator<E> {
    return new ArrayIterator(this, 0);
  }

  override spliterator(): Spliterator<E> {
    return new IndexSpliterator({
      ...arrayReading(this, 0),
      size: () => this.#elements.length,
      version: () => this.modCount,
    });
  }

  protected override removeRange(from: number, to: number): void {
    const size = this.#elements.length;
    if (toInt(from) > toInt(to)) throw new IndexOutOfBoundsException(`From Index: ${from} > To Index: ${to}`);
    if (from < 0) throw badCopy(`destination index ${from} out of bounds for object array[${this.#capacity}]`);
    if (to > size) throw badCopy(`length ${size - to} is negative`);
    this.modCount++;
    cut(this.#elements, toInt(from), toInt(to));
  }
}
