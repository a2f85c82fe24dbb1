// The reversed view of a copy-on-write list or sub list. It holds no state: each call mirrors its indexes and goes to
// the list underneath. Observed: it does not check them first, so the exception names the mirrored index.
import type { Comparator } from '../../java/util/Comparator.js';
import type { Consumer } from '../../java/util/function/Consumer.js';
import type { IntFunction } from '../../java/util/function/IntFunction.js';
import type { Predicate } from '../../java/util/function/Predicate.js';
import type { UnaryOperator } from '../../java/util/function/UnaryOperator.js';
import type { List } from '../../java/util/List.js';
import type { ListIterator } from '../../java/util/ListIterator.js';
import { nonNull, toFunction, toInt } from '../arguments.js';
import { declareClass } from '../classes.js';
import { elementsOf, type CollectionLike } from '../collection-arguments.js';
import { toReversedCompare } from '../ListBase.js';
import { checkSpan } from './checks.js';
import { CowListBase } from './CowListBase.js';
import { ViewIterator } from './iterators.js';

export class Reversed<E> extends CowListBase<E> implements List<E> {
  static {
    declareClass(this, 'java.util.concurrent.CopyOnWriteArrayList$Reversed');
  }

  readonly #base: List<E>;

  constructor(base: List<E>) {
    super();
    this.#base = base;
  }

  /** The gap before element `index`, counted from the other end. It wraps as an int does. */
  #mirrorGap(index: number): number {
    return (this.size() - toInt(index)) | 0;
  }

  #mirror(index: number): number {
    return (this.#mirrorGap(index) - 1) | 0;
  }

  #mirrorFound(index: number): number {
    return index < 0 ? -1 : this.#mirror(index);
  }

  size(): number {
    return this.#base.size();
  }

  get(index: number): E {
    return this.#base.get(this.#mirror(index));
  }

  set(index: number, element: E): E {
    return this.#base.set(this.#mirror(index), element);
  }

  add(element: E): boolean;
  add(index: number, element: E): void;
  add(first: E | number, element?: E): boolean | void {
    if (arguments.length > 1) return this.#base.add(this.#mirrorGap(first as number), element as E);
    this.#base.add(0, first as E);
    return true;
  }

  addAll(other: CollectionLike<E>): boolean;
  addAll(index: number, other: CollectionLike<E>): boolean;
  addAll(first: CollectionLike<E> | number, other?: CollectionLike<E>): boolean {
    const index = arguments.length > 1 ? toInt(first) : null;
    const elements = elementsOf((index === null ? first : other) as CollectionLike<E>).reverse();
    // Observed: with nothing to add, neither a bad index nor a stale sub list is noticed.
    return elements.length > 0 && this.#base.addAll(index === null ? 0 : this.#mirrorGap(index), elements);
  }

  removeAt(index: number): E {
    return this.#base.removeAt(this.#mirror(index));
  }

  override removeElement(element: unknown): boolean {
    const index = this.indexOf(element);
    if (index >= 0) this.removeAt(index);
    return index >= 0;
  }

  override removeIf(filter: Predicate<E>): boolean {
    return this.#base.removeIf(filter);
  }

  clear(): void {
    this.#base.clear();
  }

  replaceAll(operator: UnaryOperator<E>): void {
    this.#base.replaceAll(operator);
  }

  sort(comparator: Comparator<E> | null): void {
    this.#base.sort(toReversedCompare(comparator));
  }

  override contains(element: unknown): boolean {
    return this.#base.contains(element);
  }

  override containsAll(other: CollectionLike<unknown>): boolean {
    return this.#base.containsAll(other);
  }

  indexOf(element: unknown): number {
    return this.#mirrorFound(this.#base.lastIndexOf(element));
  }

  lastIndexOf(element: unknown): number {
    return this.#mirrorFound(this.#base.indexOf(element));
  }

  override toArray(target?: (E | null)[] | IntFunction<(E | null)[]>): E[] {
    // Observed: against the contract of toArray, the JDK's never fills an array that it is given, and it reverses all
    // of one that a function makes, the unused end included.
    return this.#base.toArray(target === undefined || Array.isArray(target) ? undefined : nonNull(target)).reverse();
  }

  override forEach(action: Consumer<E>): void {
    for (const element of this) toFunction(action, 'accept')(element);
  }

  iterator(): ListIterator<E> {
    return this.listIterator();
  }

  listIterator(index = 0): ListIterator<E> {
    const size = this.size();
    const [cursor] = checkSpan(index, size, size);
    return new ViewIterator(this.#base.listIterator(size - cursor), cursor, size, 'descending');
  }

  subList(from: number, to: number): List<E> {
    return new Reversed(this.#base.subList(this.#mirrorGap(to), this.#mirrorGap(from)));
  }

  reversed(): List<E> {
    return this.#base;
  }
}
