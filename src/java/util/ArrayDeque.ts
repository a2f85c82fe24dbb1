import { nonNull, toFunction, toInt } from '../../internal/arguments.js';
import { cloneObject, declareClass } from '../../internal/classes.js';
import { asCollection, isCollection, type CollectionLike } from '../../internal/collection-arguments.js';
import { present } from '../../internal/deques/present.js';
import { intoArray, offeredArray } from '../../internal/CollectionBase.js';
import { ReversedDeque } from '../../internal/deques/ReversedDeque.js';
import { RingIterator, RingSpliterator } from '../../internal/deques/ring-traversal.js';
import { Ring } from '../../internal/deques/Ring.js';
import { callEquals, canonical } from '../../internal/equality.js';
import { AbstractCollection } from './AbstractCollection.js';
import type { Deque } from './Deque.js';
import type { Consumer } from './function/Consumer.js';
import type { IntFunction } from './function/IntFunction.js';
import type { Predicate } from './function/Predicate.js';
import type { Iterator } from './Iterator.js';
import type { Spliterator } from './Spliterator.js';

const DEFAULT_CAPACITY = 16;

/** Observed: the JDK reads a source through its `forEach`. */
function visitAll<E>(source: Iterable<E>, visit: (element: E) => void): void {
  if (isCollection<E>(source)) source.forEach(visit);
  else for (const element of source) visit(element);
}

/**
 * A deque in a growing, circular array: the usual choice for a stack or a queue. Work at either end takes constant time.
 * It refuses null. As in Java, its iterators notice only some changes, and then throw ConcurrentModificationException.
 */
export class ArrayDeque<E> extends AbstractCollection<E> implements Deque<E> {
  static {
    declareClass(this, 'java.util.ArrayDeque', 'Queue', 'SequencedCollection', 'Deque', 'Cloneable', 'Serializable');
  }

  #ring: Ring<E>;

  /** An empty deque, with room for `numElements` before it has to grow. */
  constructor(numElements?: number);
  /** A deque of the elements of `source`. */
  constructor(source: CollectionLike<E>);
  constructor(...args: [(number | CollectionLike<E>)?]) {
    super();
    const source = args.length === 0 ? DEFAULT_CAPACITY : canonical(args[0]!);
    this.#ring = new Ring(typeof source === 'number' ? toInt(source) : asCollection(source).size());
    // The fields of a subclass do not exist yet, so its `addLast` is not called.
    if (typeof source === 'number') return;
    visitAll(asCollection(source), (element) => this.#ring.addLast(nonNull(element)));
  }

  size(): number {
    return this.#ring.size();
  }

  /**
   * Puts `element` at the front.
   * @throws NullPointerException if it is null.
   */
  addFirst(element: E): void {
    this.#ring.addFirst(nonNull(canonical(element)));
  }

  /**
   * Puts `element` at the end.
   * @throws NullPointerException if it is null.
   */
  addLast(element: E): void {
    this.#ring.addLast(nonNull(canonical(element)));
  }

  /** Puts `element` at the end, and returns true. */
  override add(element: E): boolean {
    this.addLast(element);
    return true;
  }

  /** Puts each element of `other` at the end. Returns whether there was any. */
  override addAll(other: CollectionLike<E>): boolean {
    const before = this.size();
    const source = asCollection(other);
    this.#ring.reserve(source.size());
    visitAll(source, (element) => this.addLast(element));
    return this.size() > before;
  }

  offerFirst(element: E): boolean {
    this.addFirst(element);
    return true;
  }

  offerLast(element: E): boolean {
    this.addLast(element);
    return true;
  }

  offer(element: E): boolean {
    return this.offerLast(element);
  }

  push(element: E): void {
    this.addFirst(element);
  }

  pollFirst(): E | null {
    return this.#ring.pollFirst();
  }

  pollLast(): E | null {
    return this.#ring.pollLast();
  }

  poll(): E | null {
    return this.pollFirst();
  }

  removeFirst(): E {
    return present(this.pollFirst());
  }

  removeLast(): E {
    return present(this.pollLast());
  }

  pop(): E {
    return this.removeFirst();
  }

  peekFirst(): E | null {
    return this.#ring.at(this.#ring.head);
  }

  peekLast(): E | null {
    return this.#ring.at(this.#ring.before(this.#ring.tail));
  }

  peek(): E | null {
    return this.peekFirst();
  }

  getFirst(): E {
    return present(this.peekFirst());
  }

  getLast(): E {
    return present(this.peekLast());
  }

  element(): E {
    return this.getFirst();
  }

  /**
   * Removes the element at the front, and returns it.
   * @throws NoSuchElementException if there is none.
   */
  override remove(): NoInfer<E>;
  /** Removes the first element that equals `element`. Returns whether there was one. */
  override remove(element: unknown): boolean;
  override remove(...args: unknown[]): E | boolean {
    return args.length === 0 ? this.removeFirst() : this.removeElement(args[0]);
  }

  /** Java's `remove(Object)`. A subclass overrides this one, and so leaves `remove()` as it is. */
  override removeElement(element: unknown): boolean {
    return this.removeFirstOccurrence(element);
  }

  /** The slot of the element that `element` equals, or -1. */
  #find(element: unknown, which: 'first' | 'last'): number {
    const [ring, wanted] = [this.#ring, canonical(element)];
    const size = wanted === null ? 0 : ring.size();
    for (let passed = 0; passed < size; passed++) {
      const slot = ring.ahead(ring.head, which === 'first' ? passed : size - 1 - passed);
      if (callEquals(wanted, ring.at(slot))) return slot;
    }
    return -1;
  }

  #delete(slot: number): boolean {
    if (slot >= 0) this.#ring.delete(slot);
    return slot >= 0;
  }

  override contains(element: unknown): boolean {
    return this.#find(element, 'first') >= 0;
  }

  removeFirstOccurrence(element: unknown): boolean {
    return this.#delete(this.#find(element, 'first'));
  }

  removeLastOccurrence(element: unknown): boolean {
    return this.#delete(this.#find(element, 'last'));
  }

  /** Removes each element that `filter` accepts, in linear time. If it throws, nothing is removed. */
  override removeIf(filter: Predicate<E>): boolean {
    return this.#ring.removeWhere(toFunction(filter, 'test'));
  }

  override removeAll(other: CollectionLike<unknown>): boolean {
    const unwanted = asCollection(other);
    return this.#ring.removeWhere((element) => unwanted.contains(element));
  }

  override retainAll(other: CollectionLike<unknown>): boolean {
    const wanted = asCollection(other);
    return this.#ring.removeWhere((element) => !wanted.contains(element));
  }

  override clear(): void {
    this.#ring.clear();
  }

  override forEach(action: Consumer<E>): void {
    const accept = toFunction(action, 'accept');
    const { head, tail } = this.#ring;
    this.#ring.walk(head, tail, (element) => accept(element));
    this.#ring.checkTail(tail);
  }

  override toArray(target?: (E | null)[] | IntFunction<(E | null)[]>): E[] {
    const array = offeredArray(target);
    return intoArray(this.#ring.toArray(), array);
  }

  /** An iterator from the front to the end. */
  iterator(): Iterator<E> {
    return new RingIterator(this.#ring, 'ascending');
  }

  descendingIterator(): Iterator<E> {
    return new RingIterator(this.#ring, 'descending');
  }

  override spliterator(): Spliterator<E> {
    return new RingSpliterator(this.#ring);
  }

  reversed(): Deque<E> {
    return new ReversedDeque(this);
  }

  /** A deque of the same class with the same elements. The elements themselves are not copied. */
  clone(): this {
    const copy = cloneObject(this, ArrayDeque, 0);
    copy.#ring = this.#ring.copy();
    return copy;
  }
}
