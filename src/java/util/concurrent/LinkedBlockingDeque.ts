import type { LongLike } from '../../../internal/arguments.js';
import { declareClass } from '../../../internal/classes.js';
import type { CollectionLike } from '../../../internal/collection-arguments.js';
import { present } from '../../../internal/deques/present.js';
import { ReversedDeque } from '../../../internal/deques/ReversedDeque.js';
import { canonical } from '../../../internal/equality.js';
import { BlockingQueueBase, linkedChannel } from '../../../internal/queues/BlockingQueueBase.js';
import { BatchedDequeChain } from '../../../internal/queues/chains.js';
import { UNBOUNDED, type Channel } from '../../../internal/queues/Channel.js';
import { additions, toElement } from '../../../internal/queues/Store.js';
import { checkInterrupt, currentStrand } from '../../../internal/threads/context.js';
import { nanosOf } from '../../../internal/threads/durations.js';
import { blocking } from '../../../internal/threads/WaitQueue.js';
import { IllegalStateException } from '../../lang/IllegalStateException.js';
import type { Deque } from '../Deque.js';
import type { Iterator } from '../Iterator.js';
import type { BlockingDeque } from './BlockingDeque.js';
import type { TimeUnit } from './TimeUnit.js';

/**
 * A blocking queue that is open at both ends, with or without a bound. Those who wait are served in order of arrival.
 * As on the JDK, a `put` or `take` that need not wait succeeds even if its thread has been interrupted.
 */
export class LinkedBlockingDeque<E> extends BlockingQueueBase<E> implements BlockingDeque<E> {
  static {
    declareClass(
      this,
      'java.util.concurrent.LinkedBlockingDeque',
      'BlockingDeque',
      'Deque',
      'SequencedCollection',
      'Serializable',
    );
  }

  readonly #chain: BatchedDequeChain<E>;
  readonly #channel: Channel<E>;
  readonly #takersAtEnd = new WeakSet<object>();
  readonly #atFront = (element: E): void => this.#chain.unshift(element);

  /**
   * An empty deque with room for `capacity` elements, by default 2^31 - 1.
   * @throws IllegalArgumentException if `capacity` is not positive.
   */
  constructor(capacity?: number);
  /** A deque without a bound that starts with the elements of `source`. */
  constructor(source: CollectionLike<E>);
  constructor(start: number | CollectionLike<E> = UNBOUNDED) {
    const chain = new BatchedDequeChain<E>();
    const channel = linkedChannel(chain, start);
    super(channel);
    this.#chain = chain;
    this.#channel = channel;
  }

  /**
   * Puts `element` at the front.
   * @throws IllegalStateException if there is no room.
   */
  addFirst(element: E): void {
    if (!this.offerFirst(element)) throw new IllegalStateException('Deque full');
  }

  offerFirst(element: E): boolean;
  offerFirst(element: E, timeout: LongLike, unit: TimeUnit): Promise<boolean>;
  offerFirst(element: E, timeout?: LongLike, unit?: TimeUnit): boolean | Promise<boolean> {
    if (timeout === undefined && unit === undefined) return this.#channel.offer(toElement(element), this.#atFront);
    return blocking(() => this.#channel.offerWithin(toElement(element), nanosOf(timeout!, unit!), this.#atFront));
  }

  putFirst(element: E): Promise<void> {
    return blocking(() => this.#channel.putUnchecked(toElement(element), this.#atFront));
  }

  /**
   * Puts `element` at the end.
   * @throws IllegalStateException if there is no room.
   */
  addLast(element: E): void {
    if (!this.offerLast(element)) throw new IllegalStateException('Deque full');
  }

  offerLast(element: E): boolean;
  offerLast(element: E, timeout: LongLike, unit: TimeUnit): Promise<boolean>;
  offerLast(element: E, timeout?: LongLike, unit?: TimeUnit): boolean | Promise<boolean> {
    if (timeout === undefined && unit === undefined) return this.#channel.offer(toElement(element));
    return blocking(() => this.#channel.offerWithin(toElement(element), nanosOf(timeout!, unit!)));
  }

  putLast(element: E): Promise<void> {
    return blocking(() => this.#channel.putUnchecked(toElement(element)));
  }

  pollFirst(): E | null;
  pollFirst(timeout: LongLike, unit: TimeUnit): Promise<E | null>;
  pollFirst(timeout?: LongLike, unit?: TimeUnit): E | null | Promise<E | null> {
    return super.poll(timeout!, unit!);
  }

  pollLast(): E | null;
  pollLast(timeout: LongLike, unit: TimeUnit): Promise<E | null>;
  pollLast(timeout?: LongLike, unit?: TimeUnit): E | null | Promise<E | null> {
    if (timeout === undefined && unit === undefined) return this.#pop();
    return blocking(() => this.#popWithin(nanosOf(timeout!, unit!)));
  }

  takeFirst(): Promise<E> {
    return blocking(() => this.#channel.takeUnchecked());
  }

  takeLast(): Promise<E> {
    return blocking(() => this.#pop() ?? this.#waitAtEnd(this.#channel.takeUnchecked()));
  }

  #pop(): E | null {
    const element = this.#chain.pop();
    this.#channel.admit();
    return element;
  }

  #popWithin(nanos: number): E | Promise<E | null> {
    checkInterrupt();
    return this.#pop() ?? (nanos > 0 ? this.#waitAtEnd(this.#channel.pollWithin(nanos)) : Promise.resolve(null));
  }

  /** A taker waits only at an empty deque. Which end it wants matters when `addAll` brings several elements at once. */
  #waitAtEnd<T>(waiting: T): T {
    const taker = this.#channel.takers.last;
    if (taker && taker === currentStrand().wait) this.#takersAtEnd.add(taker);
    return waiting;
  }

  // As in Java, the methods of a queue call those of the deque, which a subclass may override.

  override add(element: E): boolean {
    this.addLast(element);
    return true;
  }

  override offer(element: E): boolean;
  override offer(element: E, timeout: LongLike, unit: TimeUnit): Promise<boolean>;
  override offer(element: E, ...time: [LongLike?, TimeUnit?]): boolean | Promise<boolean> {
    return this.offerLast(element, ...(time as [LongLike, TimeUnit]));
  }

  override put(element: E): Promise<void> {
    return this.putLast(element);
  }

  override poll(): E | null;
  override poll(timeout: LongLike, unit: TimeUnit): Promise<E | null>;
  override poll(...time: [LongLike?, TimeUnit?]): E | null | Promise<E | null> {
    return this.pollFirst(...(time as [LongLike, TimeUnit]));
  }

  override take(): Promise<E> {
    return this.takeFirst();
  }

  /**
   * Adds the elements of `other` at the end, or none if one is `null`. Returns whether there was any.
   * @throws IllegalStateException once there is no room. Those that fitted stay.
   * @throws IllegalArgumentException if `other` is this deque.
   */
  override addAll(other: CollectionLike<E>): boolean {
    const elements = additions(this, other);
    const { takers, capacity } = this.#channel;
    if (elements.length <= capacity - this.#chain.size) {
      for (const element of elements) this.#chain.push(element);
      for (let taker = takers.first; taker && this.#chain.size > 0; taker = takers.first)
        takers.wake(taker, this.#takersAtEnd.has(taker) ? this.#chain.pop() : this.#chain.shift());
    } else for (const element of elements) this.add(element);
    return elements.length > 0;
  }

  peekFirst(): E | null {
    return this.#chain.peek();
  }

  getFirst(): E {
    return present(this.peekFirst());
  }

  removeFirst(): E {
    return present(this.pollFirst());
  }

  removeFirstOccurrence(element: unknown): boolean {
    return element != null && this.#chain.remove(canonical(element));
  }

  peekLast(): E | null {
    return this.#chain.peek(true);
  }

  getLast(): E {
    return present(this.peekLast());
  }

  removeLast(): E {
    return present(this.pollLast());
  }

  removeLastOccurrence(element: unknown): boolean {
    return element != null && this.#chain.remove(canonical(element), true);
  }

  push(element: E): void {
    this.addFirst(element);
  }

  pop(): E {
    return this.removeFirst();
  }

  descendingIterator(): Iterator<E> {
    return this.#chain.iterator(true);
  }

  reversed(): Deque<E> {
    return new ReversedDeque(this);
  }
}
