// The live, reversed view of any list. It holds no state, so it goes stale exactly when the list does.
import type { Comparator } from '../../java/util/Comparator.js';
import type { Consumer } from '../../java/util/function/Consumer.js';
import type { Predicate } from '../../java/util/function/Predicate.js';
import type { UnaryOperator } from '../../java/util/function/UnaryOperator.js';
import { Iterator } from '../../java/util/Iterator.js';
import type { List } from '../../java/util/List.js';
import type { ListIterator } from '../../java/util/ListIterator.js';
import { toFunction, toInt } from '../arguments.js';
import { checkIndex, checkRange } from '../bounds.js';
import { implement, isA } from '../classes.js';
import { elementsOf } from '../collection-arguments.js';
import { toReversedCompare } from '../ListBase.js';
import { ImmutableList } from './ImmutableList.js';
import { checkPosition } from './ranges.js';
import { StreamingList, type AddAllArguments, type AddArguments } from './StreamingList.js';

class ReversedIterator<E> extends Iterator<E> implements ListIterator<E> {
  readonly #list: List<E>;
  readonly #source: ListIterator<E>;

  constructor(list: List<E>, start: number) {
    super();
    this.#list = list;
    const size = list.size();
    this.#source = list.listIterator(size - checkPosition(start, size));
  }

  hasNext(): boolean {
    return this.#source.hasPrevious();
  }

  next(): E {
    return this.#source.previous();
  }

  hasPrevious(): boolean {
    return this.#source.hasNext();
  }

  previous(): E {
    return this.#source.next();
  }

  nextIndex(): number {
    return this.#list.size() - this.#source.nextIndex();
  }

  previousIndex(): number {
    return this.nextIndex() - 1;
  }

  override remove(): void {
    this.#source.remove();
  }

  set(element: E): void {
    this.#source.set(element);
  }

  add(element: E): void {
    // Observed: this leaves `set` and `remove` allowed straight after `add`.
    this.#source.add(element);
    this.#source.previous();
  }
}

export class ReversedList<E, L extends List<E> = List<E>> extends StreamingList<E> implements List<E> {
  readonly #list: L;

  constructor(list: L) {
    super();
    this.#list = list;
  }

  reversed(): L {
    return this.#list;
  }

  #mirror(index: number): number {
    const size = this.size();
    return size - 1 - checkIndex(index, size);
  }

  #mirrorGap(index: number): number {
    const size = this.size();
    return size - checkPosition(index, size);
  }

  #mirrorFound(index: number): number {
    return index < 0 ? -1 : this.size() - 1 - index;
  }

  size(): number {
    return this.#list.size();
  }

  get(index: number): E {
    return this.#list.get(this.#mirror(index));
  }

  set(index: number, element: E): E {
    return this.#list.set(this.#mirror(index), element);
  }

  add(element: E): boolean;
  add(index: number, element: E): void;
  add(...args: AddArguments<E>): boolean | void {
    if (args.length === 2) return this.#list.add(this.#mirrorGap(args[0]), args[1]);
    this.#list.add(0, args[0]);
    return true;
  }

  addAll(...args: AddAllArguments<E>): boolean {
    const index = args.length === 2 ? this.#mirrorGap(args[0]) : 0;
    const elements = elementsOf(args.length === 2 ? args[1] : args[0]).reverse();
    if (elements.length > 0) this.#list.addAll(index, new ImmutableList(elements, { nulls: true }));
    return elements.length > 0;
  }

  removeAt(index: number): E {
    return this.#list.removeAt(this.#mirror(index));
  }

  override contains(element: unknown): boolean {
    return this.#list.contains(element);
  }

  override indexOf(element: unknown): number {
    return this.#mirrorFound(this.#list.lastIndexOf(element));
  }

  override lastIndexOf(element: unknown): number {
    return this.#mirrorFound(this.#list.indexOf(element));
  }

  override clear(): void {
    this.#list.clear();
  }

  // Observed: `removeIf` and `replaceAll` visit the elements in the order of the list, not of the view.
  override removeIf(filter: Predicate<E>): boolean {
    return this.#list.removeIf(filter);
  }

  override replaceAll(operator: UnaryOperator<E>): void {
    this.#list.replaceAll(operator);
  }

  override sort(comparator: Comparator<E> | null): void {
    this.#list.sort(toReversedCompare(comparator));
  }

  override forEach(action: Consumer<E>): void {
    // Observed: an empty view does not look at the action.
    for (const element of this) toFunction(action, 'accept')(element);
  }

  iterator(): Iterator<E> {
    return this.listIterator();
  }

  listIterator(index = 0): ListIterator<E> {
    return new ReversedIterator(this.#list, index);
  }

  subList(from: number, to: number): List<E> {
    const size = this.size();
    checkRange(toInt(from), toInt(to), size);
    // Observed: this one is never RandomAccess.
    return new ReversedList<E>(this.#list.subList(size - to, size - from));
  }
}

class RandomAccessReversedList<E> extends ReversedList<E> {
  static {
    implement(this, 'RandomAccess');
  }
}

/** Java's default for `List.reversed`. */
export function reversedList<E>(list: List<E>): List<E> {
  return isA(list as unknown, 'RandomAccess') ? new RandomAccessReversedList(list) : new ReversedList<E>(list);
}
