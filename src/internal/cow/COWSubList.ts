// A range of a copy-on-write list. It remembers the store's version, and follows it only through its own writes. A sub
// list of a sub list hangs on the list itself, so writing through it leaves its parent stale.
//
// Which of a bad index, a null argument and staleness is reported first differs from method to method, as observed.
import type { Comparator } from '../../java/util/Comparator.js';
import type { Consumer } from '../../java/util/function/Consumer.js';
import type { IntFunction } from '../../java/util/function/IntFunction.js';
import type { Predicate } from '../../java/util/function/Predicate.js';
import type { UnaryOperator } from '../../java/util/function/UnaryOperator.js';
import type { Iterator } from '../../java/util/Iterator.js';
import type { List } from '../../java/util/List.js';
import type { ListIterator } from '../../java/util/ListIterator.js';
import type { Spliterator } from '../../java/util/Spliterator.js';
import { toFunction } from '../arguments.js';
import { IMMUTABLE, ORDERED } from '../characteristics.js';
import { declareClass } from '../classes.js';
import { asCollection, type CollectionLike } from '../collection-arguments.js';
import { intoArray, offeredArray } from '../CollectionBase.js';
import { toCompare } from '../ListBase.js';
import { ArraySpliterator } from '../spliterators.js';
import { textOf } from '../text.js';
import { checkPosition, checkSpan } from './checks.js';
import { CowListBase } from './CowListBase.js';
import { ViewIterator } from './iterators.js';
import { Reversed } from './Reversed.js';
import type { Store } from './Store.js';

/** `[a, b]`. Observed: unlike other collections, a copy-on-write list does not look out for itself among its elements. */
export function listText(elements: readonly unknown[]): string {
  return `[${elements.map(textOf).join(', ')}]`;
}

/**
 * A range of a copy-on-write list, which writes through to it. Once the list is written in any other way, even by
 * `set`, using the range throws ConcurrentModificationException.
 */
export class COWSubList<E> extends CowListBase<E> implements List<E> {
  static {
    declareClass(this, 'java.util.concurrent.CopyOnWriteArrayList$COWSubList');
  }

  readonly #list: List<E>;
  readonly #store: Store<E>;
  readonly #from: number;
  #size: number;
  #version: number;

  /** @internal */
  constructor(list: List<E>, store: Store<E>, from: number, to: number) {
    super();
    this.#list = list;
    this.#store = store;
    this.#from = from;
    this.#size = to - from;
    this.#version = store.version();
  }

  /** Where the range ends in the list. Throws if it is stale. */
  #end(): number {
    return this.#from + this.size();
  }

  /** Where element `index` stands in the list. A bad index is reported before staleness. */
  #locate(index: number, last = this.#size - 1): number {
    const position = this.#from + checkPosition(index, this.#size, last);
    this.size();
    return position;
  }

  /** Makes a write that this range survives. */
  #write<T>(write: () => T): T {
    const { length } = this.#store.array;
    const result = write();
    this.#size += this.#store.array.length - length;
    this.#version = this.#store.version();
    return result;
  }

  #relative(found: number): number {
    return found < 0 ? -1 : found - this.#from;
  }

  size(): number {
    this.#store.expect(this.#version);
    return this.#size;
  }

  get(index: number): E {
    return this.#list.get(this.#locate(index));
  }

  /** @internal Observed: an empty range reports that it has no first or last element before it reports that it is stale. */
  protected override hasNoEnds(): boolean {
    return this.#size === 0;
  }

  set(index: number, element: E): E {
    return this.#write(() => this.#list.set(this.#locate(index), element));
  }

  add(element: E): boolean;
  add(index: number, element: E): void;
  add(first: E | number, element?: E): boolean | void {
    const size = this.size();
    const appends = arguments.length < 2;
    const position = this.#locate(appends ? size : (first as number), size);
    this.#write(() => this.#list.add(position, (appends ? first : element) as E));
    return appends || undefined;
  }

  addAll(other: CollectionLike<E>): boolean;
  addAll(index: number, other: CollectionLike<E>): boolean;
  addAll(first: CollectionLike<E> | number, other?: CollectionLike<E>): boolean {
    const appends = arguments.length < 2;
    const position = this.#locate(appends ? this.#size : (first as number), this.#size);
    return this.#write(() => this.#list.addAll(position, (appends ? first : other) as CollectionLike<E>));
  }

  removeAt(index: number): E {
    return this.#write(() => this.#list.removeAt(this.#locate(index)));
  }

  override removeElement(element: unknown): boolean {
    const index = this.indexOf(element);
    if (index >= 0) this.removeAt(index);
    return index >= 0;
  }

  override removeIf(filter: Predicate<E>): boolean {
    const test = toFunction(filter, 'test');
    return this.#write(() => this.#store.removeIf(test, this.#from, this.#end()));
  }

  clear(): void {
    this.#write(() => this.#store.removeRange(this.#from, this.#end()));
  }

  replaceAll(operator: UnaryOperator<E>): void {
    const end = this.#end();
    this.#write(() => this.#store.replaceAll(toFunction(operator, 'apply'), this.#from, end));
  }

  sort(comparator: Comparator<E> | null): void {
    this.#write(() => this.#store.sort(toCompare(comparator), this.#from, this.#end()));
  }

  override contains(element: unknown): boolean {
    return this.indexOf(element) >= 0;
  }

  override containsAll(other: CollectionLike<unknown>): boolean {
    const end = this.#end();
    return this.#store.containsAll(asCollection(other), this.#from, end);
  }

  /** Where `element` first stands, or -1. */
  indexOf(element: unknown): number {
    return this.#relative(this.#store.indexOf(element, this.#from, this.#end()));
  }

  /** Where `element` last stands, or -1. */
  lastIndexOf(element: unknown): number {
    return this.#relative(this.#store.lastIndexOf(element, this.#from, this.#end()));
  }

  override toArray(target?: (E | null)[] | IntFunction<(E | null)[]>): E[] {
    const array = target === null ? target : offeredArray(target);
    return intoArray(this.#store.array.slice(this.#from, this.#end()), array);
  }

  override toString(): string {
    return listText(this.toArray());
  }

  override forEach(action: Consumer<E>): void {
    this.#store.forEach(toFunction(action, 'accept'), this.#from, this.#end());
  }

  iterator(): Iterator<E> {
    return this.listIterator();
  }

  listIterator(index = 0): ListIterator<E> {
    const position = this.#locate(index, this.size());
    return new ViewIterator(this.#list.listIterator(position), position - this.#from, this.#size, 'ascending');
  }

  override spliterator(): Spliterator<E> {
    return new ArraySpliterator(this.#store.snapshot(), this.#from, this.#end(), IMMUTABLE | ORDERED);
  }

  /** A range of this range. Writing through either leaves the other stale. */
  subList(from: number, to: number): List<E> {
    const [start, end] = checkSpan(from, to, this.size());
    return new COWSubList(this.#list, this.#store, this.#from + start, this.#from + end);
  }

  /** A live view that runs from the end to the front. */
  reversed(): List<E> {
    return new Reversed(this);
  }
}
