import { toInt } from '../../internal/arguments.js';
import type { Boxed } from '../../internal/boxed.js';
import { declareClass, isA } from '../../internal/classes.js';
import { asCollection, type CollectionLike } from '../../internal/collection-arguments.js';
import { canonical } from '../../internal/equality.js';
import { unsupported } from '../../internal/iteration.js';
import { IndexIterator } from '../../internal/lists/IndexIterator.js';
import { listSpliterator } from '../../internal/lists/IndexSpliterator.js';
import { adaptOverrides } from '../../internal/lists/overrides.js';
import { checkPosition } from '../../internal/lists/ranges.js';
import { reversedList } from '../../internal/lists/ReversedList.js';
import { StreamingList, type AddAllArguments, type AddArguments } from '../../internal/lists/StreamingList.js';
import { RandomAccessSubList, spanOf, SubList } from '../../internal/lists/SubList.js';
import type { Iterator } from './Iterator.js';
import type { List } from './List.js';
import type { ListIterator } from './ListIterator.js';
import type { Spliterator } from './Spliterator.js';

/**
 * The base for a list of your own that is read by index. Supply `get` and `size`. To make it writable add `set`; to let
 * it grow, `add(index, element)`; to let it shrink, `removeAt(index)` or `remove(index)`. Raise `modCount` in those that
 * change the size, and iterators and sub lists fail fast.
 *
 * As in Java, an `add`, `addAll` or `listIterator` that declares the parameters of one overload replaces only that one.
 * To serve both in one method, take rest parameters. Java's `remove(Object)` is overridden as `removeElement`.
 */
export abstract class AbstractList<E> extends StreamingList<E> implements List<E> {
  static {
    declareClass(this, 'java.util.AbstractList', 'AbstractCollection', 'AbstractList');
  }

  #modCount = 0;

  /** For subclasses. */
  constructor() {
    super();
    adaptOverrides(new.target.prototype, AbstractList.prototype);
  }

  /** How often the structure has changed. An iterator or a sub list that finds another count than it expects throws. */
  protected get modCount(): number {
    return this.#modCount;
  }

  protected set modCount(count: number) {
    this.#modCount = count | 0;
  }

  /**
   * Overwrites the element at `index`, and returns the one that was there.
   * @throws UnsupportedOperationException unless a subclass supplies it.
   */
  set(_index: number, _element: E): E {
    return unsupported();
  }

  /** Appends `element`, by inserting it at the end. */
  add(element: E): boolean;
  /**
   * Inserts `element`, so that it stands at `index`.
   * @throws UnsupportedOperationException unless a subclass supplies it.
   */
  add(index: number, element: E): void;
  add(...args: AddArguments<E>): boolean | void {
    if (args.length === 2) unsupported();
    this.add(this.size(), canonical(args[0]));
    return true;
  }

  /** Appends the elements of `other`, one by one. Returns whether there were any. */
  addAll(other: CollectionLike<E>): boolean;
  /** Inserts the elements of `other` one by one, the first at `index`. Returns whether there were any. */
  addAll(index: number, other: CollectionLike<E>): boolean;
  addAll(...args: AddAllArguments<E>): boolean {
    let changed = false;
    if (args.length !== 2) {
      for (const element of asCollection(args[0])) if (this.add(element)) changed = true;
      return changed;
    }
    const start = checkPosition(args[0], this.size());
    let index = start;
    for (const element of asCollection(args[1])) this.add(index++, element);
    return index > start;
  }

  /** Removes the first element that equals the boxed number. Returns whether there was one. */
  override remove(element: Boxed): boolean;
  /** @deprecated On a list of numbers, say `removeAt` or `removeElement`. This call removes by index. */
  override remove(this: { get(index: number): number | null }, index: number): NoInfer<E>;
  /** Removes the element at `index`, and returns it. */
  override remove(index: number): NoInfer<E>;
  /** Removes the first element that equals `element`. Returns whether there was one. */
  override remove(element: unknown): boolean;
  override remove(indexOrElement: unknown): E | boolean {
    if (typeof indexOrElement !== 'number') return this.removeElement(indexOrElement);
    return this.removeAt === AbstractList.prototype.removeAt ? unsupported() : this.removeAt(indexOrElement);
  }

  /**
   * Java's `remove(int)`, under a name that never means a value.
   * @throws UnsupportedOperationException unless a subclass supplies this or `remove(index)`.
   */
  removeAt(index: number): E {
    // Each of the two defers to the other, but never back to an override that called it through `super`.
    return this.removeAt === AbstractList.prototype.removeAt ? this.remove(toInt(index)) : unsupported();
  }

  /** Removes `from..to`, the end excluded. `clear` calls it, also on a sub list: override it to make that fast. */
  protected removeRange(from: number, to: number): void {
    const iterator = this.listIterator(from);
    for (let left = toInt(to) - from; left > 0; left--) {
      iterator.next();
      iterator.remove();
    }
  }

  override clear(): void {
    this.removeRange(0, this.size());
  }

  /** A fail-fast iterator: it throws ConcurrentModificationException after a structural change that it did not make. */
  iterator(): Iterator<E> {
    return new IndexIterator(this, 0);
  }

  /** A fail-fast iterator that stands before the element at `index`, by default the first. */
  listIterator(index = 0): ListIterator<E> {
    return new IndexIterator(this, checkPosition(index, this.size()));
  }

  override spliterator(): Spliterator<E> {
    return listSpliterator(this);
  }

  /**
   * A view of `from..to`, the end excluded, that writes through to this list. After a structural change that did not go
   * through it, it throws ConcurrentModificationException.
   */
  subList(from: number, to: number): List<E> {
    const span = spanOf<List<E>>(this, from, to, this.size());
    return isA(this as unknown, 'RandomAccess') ? new RandomAccessSubList<E>(span) : new SubList<E>(span);
  }

  /** A live view that runs from the end to the front. */
  reversed(): List<E> {
    return reversedList(this);
  }

  /** Supports `instanceof`. As in Java it holds for sub lists, which here have another parent. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this === AbstractList) return isA(value, 'AbstractList');
    return Function.prototype[Symbol.hasInstance].call(this, value);
  }
}
