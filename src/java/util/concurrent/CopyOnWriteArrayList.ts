// The public face of a Store (internal/cow), which holds the elements and decides when to copy them. This file checks
// arguments, in the JDK's order and wording.
import { nonNull, toFunction, toInt } from '../../../internal/arguments.js';
import { checkIndex } from '../../../internal/bounds.js';
import { IMMUTABLE, ORDERED } from '../../../internal/characteristics.js';
import { cloneObject, declareClass } from '../../../internal/classes.js';
import { asCollection, elementsOf, type CollectionLike } from '../../../internal/collection-arguments.js';
import { intoArray, offeredArray } from '../../../internal/CollectionBase.js';
import { checkPosition, checkSpan, sliceOf } from '../../../internal/cow/checks.js';
import { CowListBase } from '../../../internal/cow/CowListBase.js';
import { COWSubList as SubList, listText } from '../../../internal/cow/COWSubList.js';
import { COWIterator as SnapshotIterator } from '../../../internal/cow/iterators.js';
import { Reversed } from '../../../internal/cow/Reversed.js';
import { Store } from '../../../internal/cow/Store.js';
import { canonical, indexIn, lastIndexIn } from '../../../internal/equality.js';
import { toCompare } from '../../../internal/ListBase.js';
import { ArraySpliterator } from '../../../internal/spliterators.js';
import { ArrayIndexOutOfBoundsException } from '../../lang/ArrayIndexOutOfBoundsException.js';
import type { Comparator } from '../Comparator.js';
import type { Consumer } from '../function/Consumer.js';
import type { IntFunction } from '../function/IntFunction.js';
import type { Predicate } from '../function/Predicate.js';
import type { UnaryOperator } from '../function/UnaryOperator.js';
import type { Iterator } from '../Iterator.js';
import type { List } from '../List.js';
import type { ListIterator } from '../ListIterator.js';
import type { Spliterator } from '../Spliterator.js';

/**
 * A list whose every traversal reads a snapshot, so it may be changed at any time: from a listener that it is
 * notifying, or across an `await` in a loop over it. It holds `null` too.
 *
 * Taking a snapshot costs O(1). The first write that would disturb one copies the elements; other writes cost what
 * they do on an array. An append disturbs only a `for…of`.
 *
 * @example
 * ```ts
 * import { CopyOnWriteArrayList } from 'juc-ts';
 *
 * const names = new CopyOnWriteArrayList(['a', 'b']);
 * for (const name of names) names.add(name.toUpperCase());
 * console.log(names.toString()); // [a, b, A, B]
 * ```
 */
export class CopyOnWriteArrayList<E> extends CowListBase<E> implements List<E> {
  static {
    declareClass(this, 'java.util.concurrent.CopyOnWriteArrayList', 'Cloneable', 'Serializable');
  }

  /** The class of this list's iterators. */
  static readonly COWIterator = SnapshotIterator;
  /** The class of this list's sub lists. */
  static readonly COWSubList = SubList;

  readonly #store = new Store<E>();

  /**
   * Makes a list that is empty, or that has the elements of a collection or an array. Later changes to `source` do
   * not reach it.
   * @throws NullPointerException if `source` is null.
   */
  constructor(source?: CollectionLike<E>) {
    super();
    if (source === undefined) return;
    const store = CopyOnWriteArrayList.#storeOf(source);
    if (store) this.#store.share(store);
    else {
      const elements = elementsOf(source);
      if (elements.length > 0) this.#store.adopt(elements);
    }
  }

  /** The store of a plain copy-on-write list. A subclass may have its own idea of `toArray`. */
  static #storeOf<E>(source: CollectionLike<E>): Store<E> | undefined {
    return nonNull(source).constructor === CopyOnWriteArrayList
      ? (source as CopyOnWriteArrayList<E>).#store
      : undefined;
  }

  #checkIndex(index: number): number {
    return checkIndex(index, this.#store.array.length, ArrayIndexOutOfBoundsException);
  }

  size(): number {
    return this.#store.array.length;
  }

  /**
   * The element at `index`.
   * @throws ArrayIndexOutOfBoundsException if there is none.
   */
  get(index: number): E {
    return this.#store.array[this.#checkIndex(index)];
  }

  /**
   * Overwrites the element at `index`, and returns the one that was there. If they are the same, sub lists stay valid.
   * @throws ArrayIndexOutOfBoundsException if there is none.
   */
  set(index: number, element: E): E {
    const position = this.#checkIndex(index);
    const previous = this.#store.array[position];
    const next = canonical(element);
    if (!Object.is(previous, next)) this.#store.edit(position)[position] = next;
    return previous;
  }

  /** Appends `element`, and returns true. */
  add(element: E): boolean;
  /**
   * Inserts `element`, so that it stands at `index`.
   * @throws IndexOutOfBoundsException unless `index` is between 0 and the size.
   */
  add(index: number, element: E): void;
  add(first: E | number, element?: E): boolean | void {
    if (arguments.length > 1) return this.#insert(first as number, element as E);
    this.#store.append(canonical(first as E));
    return true;
  }

  #insert(index: number, element: E): void {
    const position = checkPosition(index, this.#store.array.length);
    this.#store.edit(position).splice(position, 0, canonical(element));
  }

  /** Appends the elements of `other`, which may be this list. Returns whether there were any. */
  addAll(other: CollectionLike<E>): boolean;
  /**
   * Inserts the elements of `other`, the first at `index`. Returns whether there were any.
   * @throws IndexOutOfBoundsException unless `index` is between 0 and the size.
   */
  addAll(index: number, other: CollectionLike<E>): boolean;
  addAll(first: CollectionLike<E> | number, other?: CollectionLike<E>): boolean {
    if (arguments.length < 2) return this.#appendAll(first as CollectionLike<E>);
    const elements = elementsOf(other!);
    return this.#store.insert(checkPosition(first as number, this.#store.array.length), elements);
  }

  #appendAll(other: CollectionLike<E>): boolean {
    const store = this.#store;
    const source = CopyOnWriteArrayList.#storeOf(other);
    // Observed: an empty list takes over the other's array, which can bring a stale sub list back to life.
    if (source?.array.length && store.array.length === 0) {
      store.share(source);
      return true;
    }
    const elements = elementsOf(other);
    return store.insert(store.array.length, elements);
  }

  /** Appends `element` unless it equals one that is here. Returns whether it did. Costs a search. */
  addIfAbsent(element: E): boolean {
    return this.#store.addIfAbsent(canonical(element));
  }

  /** Appends, once each, the elements of `other` that are not here yet. Returns how many that was. */
  addAllAbsent(other: CollectionLike<E>): number {
    return this.#store.addAllAbsent(elementsOf(other));
  }

  /**
   * Removes the element at `index`, and returns it. This is Java's `remove(int)`.
   * @throws ArrayIndexOutOfBoundsException if there is none.
   */
  removeAt(index: number): E {
    const position = this.#checkIndex(index);
    return this.#store.edit(position).splice(position, 1)[0];
  }

  /** Removes the first element that equals `element`. Returns whether there was one. This is Java's `remove(Object)`. */
  override removeElement(element: unknown): boolean {
    return this.#store.remove(element) !== undefined;
  }

  /**
   * Removes each element that `filter` accepts, in one step: if it throws, nothing is removed. Returns whether there
   * was any.
   * @throws ConcurrentModificationException if `filter` writes to this list.
   */
  override removeIf(filter: Predicate<E>): boolean {
    return this.#store.removeIf(toFunction(filter, 'test'));
  }

  clear(): void {
    this.#store.clear();
  }

  /**
   * Overwrites each element with what `operator` makes of it, in one step: if it throws, nothing is replaced. Whatever
   * it writes to this list is lost.
   */
  replaceAll(operator: UnaryOperator<E>): void {
    this.#store.replaceAll(toFunction(operator, 'apply'));
  }

  /**
   * Sorts the list; `null` means the natural order. Equal elements keep their order. If the comparator throws,
   * nothing moves.
   */
  sort(comparator: Comparator<E> | null): void {
    this.#store.sort(toCompare(comparator));
  }

  override contains(element: unknown): boolean {
    return this.indexOf(element) >= 0;
  }

  override containsAll(other: CollectionLike<unknown>): boolean {
    return this.#store.containsAll(asCollection(other));
  }

  /**
   * Where `element` first stands at or after `from`, by default the front, or -1.
   * @throws ArrayIndexOutOfBoundsException if `from` is negative.
   */
  indexOf(element: unknown, from = 0): number {
    const start = toInt(from);
    return this.#store.indexOf(element, start < 0 ? this.#checkIndex(start) : start);
  }

  /**
   * Where `element` last stands at or before `from`, by default the end, or -1.
   * @throws ArrayIndexOutOfBoundsException if `from` is past the last element.
   */
  lastIndexOf(element: unknown, from: number = this.#store.array.length - 1): number {
    return toInt(from) < 0 ? -1 : this.#store.lastIndexOf(element, 0, this.#checkIndex(from) + 1);
  }

  override toArray(target?: (E | null)[] | IntFunction<(E | null)[]>): E[] {
    const array = offeredArray(target);
    return intoArray(this.#store.array.slice(), array);
  }

  override toString(): string {
    return listText(this.#store.bare());
  }

  /** Gives each element of a snapshot to `action`, in order. `action` may change the list. */
  override forEach(action: Consumer<E>): void {
    this.#store.forEach(toFunction(action, 'accept'));
  }

  /** An iterator over a snapshot. It cannot remove. */
  iterator(): Iterator<E> {
    return new SnapshotIterator(this.#store.snapshot(), 0);
  }

  /**
   * An iterator over a snapshot that stands before the element at `index`, by default the first. It cannot write.
   * @throws IndexOutOfBoundsException unless `index` is between 0 and the size.
   */
  listIterator(index = 0): ListIterator<E> {
    const cursor = checkPosition(index, this.#store.array.length);
    return new SnapshotIterator(this.#store.snapshot(), cursor);
  }

  /** JavaScript's iterator over a snapshot, as fast as an array's. The next write copies the elements. */
  override [Symbol.iterator](): IterableIterator<E> {
    return this.#store.values();
  }

  /** A spliterator over a snapshot. It is `IMMUTABLE`, `ORDERED`, `SIZED` and `SUBSIZED`. */
  override spliterator(): Spliterator<E> {
    const array = this.#store.snapshot();
    return new ArraySpliterator(array, 0, array.length, IMMUTABLE | ORDERED);
  }

  /**
   * A view of `from..to`, the end excluded, that writes through to this list. After any other write to this list, the
   * view throws ConcurrentModificationException.
   * @throws IndexOutOfBoundsException if the range is not within the list.
   */
  subList(from: number, to: number): List<E> {
    return new SubList(this, this.#store, ...checkSpan(from, to, this.#store.array.length));
  }

  /** A live view that runs from the end to the front. Its iterators read snapshots too. */
  reversed(): List<E> {
    return new Reversed(this);
  }

  /** A list of the same class with the same elements, which changes on its own from here on. Costs O(1). */
  clone(): this {
    const copy = cloneObject(this, CopyOnWriteArrayList);
    copy.#store.share(this.#store);
    return copy;
  }

  /**
   * Legacy, not in the JDK: replaces the contents with `count` elements of `array`, starting at `first`.
   * @throws ArrayIndexOutOfBoundsException if that range is not within the array. Nothing changes then.
   */
  copyIn(array: readonly E[], first: number, count: number): void {
    this.#store.adopt(sliceOf(array, first, count));
  }

  /**
   * Legacy, not public in the JDK: removes `from..to`, the end excluded.
   * @throws IndexOutOfBoundsException if the range is not within the list.
   */
  removeRange(from: number, to: number): void {
    this.#store.removeRange(...checkSpan(from, to, this.#store.array.length));
  }

  /** Legacy, not in the JDK: the array behind the list, as a snapshot. No later write changes it, and you must not. */
  protected array(): E[] {
    return this.#store.bare();
  }

  /** Legacy, not in the JDK: reads as {@link array} does. Assigning replaces the contents with a copy. */
  protected get array_(): E[] {
    return this.#store.bare();
  }

  protected set array_(array: readonly E[]) {
    this.#store.adopt(elementsOf(array));
  }

  /**
   * Legacy, not in the JDK: checks an index.
   * @throws IndexOutOfBoundsException unless `index` is in `0..length`, the end excluded.
   */
  protected rangeCheck(index: number, length: number): void {
    checkPosition(index, length, toInt(length) - 1);
  }

  /**
   * Legacy, not in the JDK: where `element` first stands among the first `length` elements of `array`, or -1.
   * @throws ArrayIndexOutOfBoundsException if the array is not that long.
   */
  protected static indexOf(element: unknown, array: readonly unknown[], length: number): number {
    return indexIn(element, sliceOf(array, 0, length), 0, length);
  }

  /**
   * Legacy, not in the JDK: where `element` last stands among the first `length` elements of `array`, or -1.
   * @throws ArrayIndexOutOfBoundsException if the array is not that long.
   */
  protected static lastIndexOf(element: unknown, array: readonly unknown[], length: number): number {
    return lastIndexIn(element, sliceOf(array, 0, length), 0, length);
  }
}

export declare namespace CopyOnWriteArrayList {
  /** An iterator over a snapshot of the list. */
  type COWIterator<E> = SnapshotIterator<E>;
  /** A range of the list that writes through to it. */
  type COWSubList<E> = SubList<E>;
}
