// The sub list of an ArrayList. Its bulk operations work on the root's array, in linear time.
import type { ArrayList } from '../../java/util/ArrayList.js';
import type { Comparator } from '../../java/util/Comparator.js';
import type { Predicate } from '../../java/util/function/Predicate.js';
import type { UnaryOperator } from '../../java/util/function/UnaryOperator.js';
import type { ListIterator } from '../../java/util/ListIterator.js';
import type { Spliterator } from '../../java/util/Spliterator.js';
import { toFunction } from '../arguments.js';
import type { CollectionLike } from '../collection-arguments.js';
import { callEquals, canonical } from '../equality.js';
import { toCompare } from '../ListBase.js';
import { sortRange } from './array-edits.js';
import { ArrayIterator, arrayReading, ELEMENTS, REMOVE_IF, REPLACE } from './ArrayBackedList.js';
import { checkUnchanged, modCountOf } from './fail-fast.js';
import { IndexSpliterator } from './IndexSpliterator.js';
import { checkPosition } from './ranges.js';
import { RandomAccessSubList } from './SubList.js';

/** The key of the ArrayList method behind `removeAll` and `retainAll` on a range. */
export const SWEEP = Symbol('sweep');

export class ArraySubList<E> extends RandomAccessSubList<E, ArrayList<E>> {
  #end(): number {
    return this.offset + this.knownSize;
  }

  #shrink(remove: (root: ArrayList<E>) => unknown): boolean {
    const elements = this.live()[ELEMENTS];
    const before = elements.length;
    remove(this.root);
    const change = elements.length - before;
    if (change !== 0) this.resize(change);
    return change !== 0;
  }

  /** Observed: a search reads the root's array before it looks whether the view is stale. */
  #search(element: unknown, order: (step: number) => number): number {
    const { at } = arrayReading(this.root, this.offset);
    const wanted = canonical(element);
    let step = 0;
    while (step < this.knownSize && !callEquals(wanted, at(order(step)))) step++;
    this.live();
    return step < this.knownSize ? order(step) : -1;
  }

  override indexOf(element: unknown): number {
    return this.#search(element, (step) => step);
  }

  override lastIndexOf(element: unknown): number {
    return this.#search(element, (step) => this.knownSize - 1 - step);
  }

  override contains(element: unknown): boolean {
    return this.indexOf(element) >= 0;
  }

  override removeIf(filter: Predicate<E>): boolean {
    return this.#shrink((root) => root[REMOVE_IF](this.offset, this.#end(), toFunction(filter, 'test')));
  }

  override removeAll(other: CollectionLike<unknown>): boolean {
    return this.#shrink((root) => root[SWEEP](this.offset, this.#end(), other, 'remove'));
  }

  override retainAll(other: CollectionLike<unknown>): boolean {
    return this.#shrink((root) => root[SWEEP](this.offset, this.#end(), other, 'retain'));
  }

  override replaceAll(operator: UnaryOperator<E>): void {
    // Observed: this works on a stale view too.
    this.root[REPLACE](this.offset, this.#end(), operator);
  }

  override sort(comparator: Comparator<E> | null): void {
    const expected = this.modCount;
    sortRange(this.live()[ELEMENTS], this.offset, this.#end(), toCompare(comparator));
    checkUnchanged(this.root, expected);
  }

  override listIterator(index = 0): ListIterator<E> {
    return new ArrayIterator(this.live(), checkPosition(index, this.knownSize), this);
  }

  protected override get passesStalenessOn(): boolean {
    return true;
  }

  override spliterator(): Spliterator<E> {
    return new IndexSpliterator({
      ...arrayReading(this.live(), this.offset),
      size: () => this.knownSize,
      version: () => modCountOf(this.root),
      knownVersion: () => this.modCount,
    });
  }
}
