// The lists of no element, of one, and of one repeated. As in Java, a write that has nothing to do mostly succeeds.
import { IndexOutOfBoundsException } from '../../java/lang/IndexOutOfBoundsException.js';
import { AbstractList } from '../../java/util/AbstractList.js';
import type { Iterator } from '../../java/util/Iterator.js';
import type { List } from '../../java/util/List.js';
import type { ListIterator } from '../../java/util/ListIterator.js';
import type { Spliterator } from '../../java/util/Spliterator.js';
import { IntStream } from '../../java/util/stream/IntStream.js';
import { toInt } from '../arguments.js';
import { checkIndex } from '../bounds.js';
import { declareClass } from '../classes.js';
import { callEquals, canonical } from '../equality.js';
import { unsupported } from '../iteration.js';
import { checkPosition, checkSubList } from '../lists/ranges.js';
import {
  emptyIterator,
  emptyListIterator,
  emptySpliterator,
  SingletonIterator,
  singletonSpliterator,
} from './tiny-iterators.js';

export class EmptyList extends AbstractList<never> {
  static {
    declareClass(this, 'java.util.Collections$EmptyList', 'RandomAccess', 'Serializable');
  }

  size(): number {
    return 0;
  }

  get(index: number): never {
    throw new IndexOutOfBoundsException(`Index: ${toInt(index)}`);
  }

  override iterator(): Iterator<never> {
    return emptyIterator();
  }

  override listIterator(...index: [number?]): ListIterator<never> {
    return index.length === 0 ? emptyListIterator() : super.listIterator(...index);
  }

  override spliterator(): Spliterator<never> {
    return emptySpliterator();
  }
}

export class SingletonList<E> extends AbstractList<E> {
  static {
    declareClass(this, 'java.util.Collections$SingletonList', 'RandomAccess', 'Serializable');
  }

  readonly #element: E;

  constructor(element: E) {
    super();
    this.#element = element;
  }

  size(): number {
    return 1;
  }

  get(index: number): E {
    checkPosition(index, 1, 0);
    return this.#element;
  }

  override iterator(): Iterator<E> {
    return new SingletonIterator(this.#element);
  }

  override spliterator(): Spliterator<E> {
    return singletonSpliterator(this.#element);
  }

  override removeIf(): boolean {
    return unsupported();
  }

  override replaceAll(): void {
    unsupported();
  }

  override sort(): void {
    // One element is in every order.
  }
}

/** It stores the element once, however long it is. */
export class CopiesList<E> extends AbstractList<E> {
  static {
    declareClass(this, 'java.util.Collections$CopiesList', 'RandomAccess', 'Serializable');
  }

  readonly #count: number;
  readonly #element: E;

  constructor(count: number, element: E) {
    super();
    this.#count = count;
    this.#element = element;
  }

  size(): number {
    return this.#count;
  }

  get(index: number): E {
    checkIndex(index, this.#count);
    return this.#element;
  }

  override contains(element: unknown): boolean {
    return this.#count > 0 && callEquals(canonical(element), this.#element);
  }

  override indexOf(element: unknown): number {
    return this.contains(element) ? 0 : -1;
  }

  override lastIndexOf(element: unknown): number {
    return this.contains(element) ? this.#count - 1 : -1;
  }

  override subList(from: number, to: number): List<E> {
    checkSubList(toInt(from), toInt(to), this.#count);
    return new CopiesList(to - from, this.#element);
  }

  override spliterator(): Spliterator<E> {
    return IntStream.range(0, this.#count)
      .mapToObj(() => this.#element)
      .spliterator();
  }
}
