import type { Boxed } from '../../internal/boxed.js';
import { cloneObject, declareClass } from '../../internal/classes.js';
import { elementsOf, type CollectionLike } from '../../internal/collection-arguments.js';
import { intoArray, offeredArray } from '../../internal/CollectionBase.js';
import { ReversedDeque } from '../../internal/deques/ReversedDeque.js';
import { canonical } from '../../internal/equality.js';
import { Chain, ChainIterator, DescendingIterator, type Link } from '../../internal/lists/Chain.js';
import { ChainSpliterator } from '../../internal/lists/ChainSpliterator.js';
import { checkPosition } from '../../internal/lists/ranges.js';
import { ReversedList } from '../../internal/lists/ReversedList.js';
import type { AddAllArguments, AddArguments } from '../../internal/lists/StreamingList.js';
import { AbstractSequentialList } from './AbstractSequentialList.js';
import type { Deque } from './Deque.js';
import type { IntFunction } from './function/IntFunction.js';
import type { Iterator } from './Iterator.js';
import type { ListIterator } from './ListIterator.js';
import { NoSuchElementException } from './NoSuchElementException.js';
import type { Spliterator } from './Spliterator.js';

/**
 * A list and deque of linked nodes. Work at either end, or through an iterator, takes constant time; reaching an index
 * takes a walk from the nearer end. It may hold null. Its iterators and sub lists fail fast.
 */
export class LinkedList<E> extends AbstractSequentialList<E> implements Deque<E> {
  static {
    declareClass(this, 'java.util.LinkedList', 'Queue', 'Deque', 'Cloneable', 'Serializable');
  }

  readonly #chain = new Chain<E>();

  /** An empty list. */
  constructor();
  /** A list of the elements of `source`. */
  constructor(source: CollectionLike<E>);
  constructor(...args: [CollectionLike<E>?]) {
    super();
    if (args.length > 0) this.#insertAll(0, args[0]!);
  }

  protected override get modCount(): number {
    return this.#chain.modCount;
  }

  protected override set modCount(count: number) {
    this.#chain.modCount = count;
  }

  size(): number {
    return this.#chain.size;
  }

  #linkAt(index: number): Link<E> {
    const { size } = this.#chain;
    return this.#chain.at(checkPosition(index, size, size - 1));
  }

  /** The node before `end` or after it, which only an empty list lacks. */
  #outer(side: 'next' | 'previous'): Link<E> {
    if (this.#chain.size === 0) throw new NoSuchElementException();
    return this.#chain.end[side];
  }

  override get(index: number): E {
    return this.#linkAt(index).element;
  }

  override set(index: number, element: E): E {
    const link = this.#linkAt(index);
    const old = link.element;
    link.element = canonical(element);
    return old;
  }

  /** Appends `element`. */
  override add(element: E): boolean;
  /** Inserts `element`, so that it stands at `index`. */
  override add(index: number, element: E): void;
  override add(...args: AddArguments<E>): boolean | void {
    const chain = this.#chain;
    if (args.length === 2) return chain.insertBefore(chain.at(checkPosition(args[0], chain.size)), args[1]);
    chain.insertBefore(chain.end, args[0]);
    return true;
  }

  /** Appends the elements of `other`. Returns whether there were any. */
  override addAll(other: CollectionLike<E>): boolean;
  /** Inserts the elements of `other`, the first at `index`. Returns whether there were any. */
  override addAll(index: number, other: CollectionLike<E>): boolean;
  override addAll(...args: AddAllArguments<E>): boolean {
    return args.length === 2 ? this.#insertAll(args[0], args[1]) : this.addAll(this.#chain.size, args[0]);
  }

  #insertAll(index: number, other: CollectionLike<E>): boolean {
    const place = checkPosition(index, this.#chain.size);
    const elements = elementsOf(other);
    const next = this.#chain.at(place);
    for (const element of elements) this.#chain.insertBefore(next, element);
    return elements.length > 0;
  }

  override addFirst(element: E): void {
    this.#chain.insertBefore(this.#chain.end.next, element);
  }

  override addLast(element: E): void {
    this.#chain.insertBefore(this.#chain.end, element);
  }

  offer(element: E): boolean {
    return this.add(element);
  }

  offerFirst(element: E): boolean {
    this.addFirst(element);
    return true;
  }

  offerLast(element: E): boolean {
    this.addLast(element);
    return true;
  }

  push(element: E): void {
    this.addFirst(element);
  }

  override getFirst(): E {
    return this.#outer('next').element;
  }

  override getLast(): E {
    return this.#outer('previous').element;
  }

  element(): E {
    return this.getFirst();
  }

  peek(): E | null {
    return this.#chain.end.next.element;
  }

  peekFirst(): E | null {
    return this.#chain.end.next.element;
  }

  peekLast(): E | null {
    return this.#chain.end.previous.element;
  }

  override removeFirst(): E {
    return this.#chain.unlink(this.#outer('next'));
  }

  override removeLast(): E {
    return this.#chain.unlink(this.#outer('previous'));
  }

  pop(): E {
    return this.removeFirst();
  }

  #poll(side: 'next' | 'previous'): E | null {
    return this.#chain.size === 0 ? null : this.#chain.unlink(this.#chain.end[side]);
  }

  poll(): E | null {
    return this.#poll('next');
  }

  pollFirst(): E | null {
    return this.#poll('next');
  }

  pollLast(): E | null {
    return this.#poll('previous');
  }

  /**
   * Removes the element at the front, and returns it.
   * @throws NoSuchElementException if there is none.
   */
  override remove(): NoInfer<E>;
  /** Removes the first element that equals the boxed number. Returns whether there was one. */
  override remove(element: Boxed): boolean;
  /** @deprecated On a list of numbers, say `removeAt` or `removeElement`. This call removes by index. */
  override remove(this: { get(index: number): number | null }, index: number): NoInfer<E>;
  /** Removes the element at `index`, and returns it. */
  override remove(index: number): NoInfer<E>;
  /** Removes the first element that equals `element`. Returns whether there was one. */
  override remove(element: unknown): boolean;
  override remove(...args: unknown[]): E | boolean {
    return args.length === 0 ? this.removeFirst() : super.remove(args[0]);
  }

  override removeAt(index: number): E {
    return this.#chain.unlink(this.#linkAt(index));
  }

  #removeFound(element: unknown, direction: 'next' | 'previous'): boolean {
    const found = this.#chain.find(element, direction);
    if (found) this.#chain.unlink(found.link);
    return found !== undefined;
  }

  override removeElement(element: unknown): boolean {
    return this.#removeFound(element, 'next');
  }

  removeFirstOccurrence(element: unknown): boolean {
    return this.removeElement(element);
  }

  removeLastOccurrence(element: unknown): boolean {
    return this.#removeFound(element, 'previous');
  }

  override clear(): void {
    this.#chain.clear();
  }

  override contains(element: unknown): boolean {
    return this.indexOf(element) >= 0;
  }

  override indexOf(element: unknown): number {
    return this.#chain.find(element, 'next')?.passed ?? -1;
  }

  override lastIndexOf(element: unknown): number {
    const found = this.#chain.find(element, 'previous');
    return found ? this.#chain.size - 1 - found.passed : -1;
  }

  override toArray(target?: (E | null)[] | IntFunction<(E | null)[]>): E[] {
    const array = offeredArray(target);
    return intoArray(this.#chain.toArray(), array);
  }

  /** A fail-fast iterator that stands before the element at `index`, by default the first. */
  listIterator(index = 0): ListIterator<E> {
    return new ChainIterator(this.#chain, checkPosition(index, this.#chain.size));
  }

  descendingIterator(): Iterator<E> {
    return new DescendingIterator(new ChainIterator(this.#chain, this.#chain.size));
  }

  override spliterator(): Spliterator<E> {
    return new ChainSpliterator(this.#chain);
  }

  /** A live view that runs from the end to the front. It is a LinkedList too. */
  override reversed(): LinkedList<E> {
    return new ReversedLinkedList(this);
  }

  /** A list of the same class with the same elements. The elements themselves are not copied. */
  clone(): this {
    return cloneObject(this, LinkedList, this.#chain.toArray());
  }
}

type Methods = Record<string, (...args: unknown[]) => unknown>;

/** Leaves its own nodes unused: each method that would touch them goes to the reversed list or the reversed deque. */
class ReversedLinkedList<E> extends LinkedList<E> {
  static {
    const forward = (names: string, viewOf: (self: ReversedLinkedList<unknown>) => object): void => {
      for (const name of names.split(' ')) {
        Object.defineProperty(this.prototype, name, {
          value(this: ReversedLinkedList<unknown>, ...args: unknown[]) {
            return (viewOf(this) as Methods)[name](...args);
          },
        });
      }
    };
    forward('size get set add addAll removeAt removeElement removeIf clear replaceAll sort', (self) => self.#asList);
    forward('forEach contains indexOf lastIndexOf toArray listIterator spliterator subList', (self) => self.#asList);
    forward('addFirst addLast getFirst getLast removeFirst removeLast descendingIterator', (self) => self.#asDeque);
    forward('peek peekFirst peekLast poll pollFirst pollLast', (self) => self.#asDeque);
    forward('removeFirstOccurrence removeLastOccurrence', (self) => self.#asDeque);
  }

  readonly #asList: ReversedList<E, LinkedList<E>>;
  readonly #asDeque: ReversedDeque<E>;

  constructor(list: LinkedList<E>) {
    super();
    this.#asList = new ReversedList(list);
    this.#asDeque = new ReversedDeque(list);
  }

  override reversed(): LinkedList<E> {
    return this.#asList.reversed();
  }

  // Observed: the clone is one more view of the same list.
  override clone(): this {
    return new ReversedLinkedList(this.reversed()) as this;
  }
}
