// Java's default for `Deque.reversed`: a live view of any deque, with the ends swapped.
import type { Deque } from '../../java/util/Deque.js';
import type { Consumer } from '../../java/util/function/Consumer.js';
import type { IntFunction } from '../../java/util/function/IntFunction.js';
import type { Iterator } from '../../java/util/Iterator.js';
import type { Spliterator } from '../../java/util/Spliterator.js';
import type { Stream } from '../../java/util/stream/Stream.js';
import { toFunction } from '../arguments.js';
import { ORDERED } from '../characteristics.js';
import { implement } from '../classes.js';
import { CollectionBase, intoArray, offeredArray } from '../CollectionBase.js';
import { IteratorSpliterator } from '../spliterators.js';
import { streamOf } from '../streams/Pipeline.js';

export class ReversedDeque<E> extends CollectionBase<E> implements Deque<E> {
  static {
    implement(this, 'Queue', 'SequencedCollection', 'Deque');
  }

  readonly #deque: Deque<E>;

  constructor(deque: Deque<E>) {
    super();
    this.#deque = deque;
  }

  reversed(): Deque<E> {
    return this.#deque;
  }

  size(): number {
    return this.#deque.size();
  }

  override contains(element: unknown): boolean {
    return this.#deque.contains(element);
  }

  override clear(): void {
    this.#deque.clear();
  }

  override toArray(target?: (E | null)[] | IntFunction<(E | null)[]>): E[] {
    const array = offeredArray(target);
    return intoArray(this.#deque.toArray().reverse(), array);
  }

  override forEach(action: Consumer<E>): void {
    // Observed: an empty view does not look at the action.
    for (const element of this) toFunction(action, 'accept')(element);
  }

  iterator(): Iterator<E> {
    return this.#deque.descendingIterator();
  }

  descendingIterator(): Iterator<E> {
    return this.#deque.iterator();
  }

  override spliterator(): Spliterator<E> {
    return new IteratorSpliterator(this, ORDERED);
  }

  stream(): Stream<E> {
    return streamOf(this.spliterator());
  }

  parallelStream(): Stream<E> {
    return streamOf(this.spliterator(), true);
  }

  override add(element: E): boolean {
    this.#deque.addFirst(element);
    return true;
  }

  override remove(): NoInfer<E>;
  override remove(element: unknown): boolean;
  override remove(...args: unknown[]): E | boolean {
    return args.length === 0 ? this.#deque.removeLast() : super.remove(args[0]);
  }

  addFirst(element: E): void {
    this.#deque.addLast(element);
  }

  addLast(element: E): void {
    this.#deque.addFirst(element);
  }

  push(element: E): void {
    this.#deque.addLast(element);
  }

  offer(element: E): boolean {
    return this.#deque.offerFirst(element);
  }

  offerFirst(element: E): boolean {
    return this.#deque.offerLast(element);
  }

  offerLast(element: E): boolean {
    return this.#deque.offerFirst(element);
  }

  element(): E {
    return this.#deque.getLast();
  }

  getFirst(): E {
    return this.#deque.getLast();
  }

  getLast(): E {
    return this.#deque.getFirst();
  }

  peek(): E | null {
    return this.#deque.peekLast();
  }

  peekFirst(): E | null {
    return this.#deque.peekLast();
  }

  peekLast(): E | null {
    return this.#deque.peekFirst();
  }

  poll(): E | null {
    return this.#deque.pollLast();
  }

  pollFirst(): E | null {
    return this.#deque.pollLast();
  }

  pollLast(): E | null {
    return this.#deque.pollFirst();
  }

  pop(): E {
    return this.#deque.removeLast();
  }

  removeFirst(): E {
    return this.#deque.removeLast();
  }

  removeLast(): E {
    return this.#deque.removeFirst();
  }

  removeFirstOccurrence(element: unknown): boolean {
    return this.#deque.removeLastOccurrence(element);
  }

  removeLastOccurrence(element: unknown): boolean {
    return this.#deque.removeFirstOccurrence(element);
  }
}
