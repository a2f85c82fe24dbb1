/// <reference lib="esnext.disposable" preserve="true" />
// Each subscriber has a Feed. Publishers that must wait take turns, so that every subscriber sees one order of items.
import { nonNull, toFunction, toInt, type LongLike } from '../../../internal/arguments.js';
import { declareClass } from '../../../internal/classes.js';
import { areEqual, canonical } from '../../../internal/equality.js';
import { iterableOf } from '../../../internal/flow/bridges.js';
import { Feed, type FeedOptions } from '../../../internal/flow/Feed.js';
import { currentStrand } from '../../../internal/threads/context.js';
import { nanosOf } from '../../../internal/threads/durations.js';
import { blocking, WaitQueue } from '../../../internal/threads/WaitQueue.js';
import { IllegalArgumentException } from '../../lang/IllegalArgumentException.js';
import { IllegalStateException } from '../../lang/IllegalStateException.js';
import { ArrayList } from '../ArrayList.js';
import type { BiConsumer } from '../function/BiConsumer.js';
import type { BiPredicate } from '../function/BiPredicate.js';
import type { Consumer } from '../function/Consumer.js';
import type { List } from '../List.js';
import { CompletableFuture } from './CompletableFuture.js';
import type { Executor } from './Executor.js';
import { Flow } from './Flow.js';
import { ForkJoinPool } from './ForkJoinPool.js';
import type { TimeUnit } from './TimeUnit.js';

type DropHandler<T> = BiPredicate<Flow.Subscriber<T>, T> | null;

/** One item on its way to the subscribers. */
class Delivery<T> {
  /** The feeds that had no room at the first try. */
  readonly full: Feed<T>[] = [];
  #lag = 0;
  #drops = 0;

  constructor(
    readonly item: T,
    feeds: readonly Feed<T>[],
  ) {
    for (const feed of feeds) {
      if (feed.isFull) this.full.push(feed);
      else this.retry(feed, null);
    }
  }

  retry(feed: Feed<T>, onDrop: DropHandler<T>): void {
    if (feed.isFull && onDrop != null && toFunction(onDrop, 'test')(feed.subscriber, this.item)) this.retry(feed, null);
    else if (feed.isFull) this.#drops++;
    else this.#lag = Math.max(this.#lag, feed.push(this.item));
  }

  get result(): number {
    return this.#drops > 0 ? -this.#drops : this.#lag;
  }
}

/**
 * Sends each item to all its subscribers, through a bounded buffer for each. Signals run as tasks of an executor. It
 * also serves `for await`.
 *
 * @example
 * ```ts
 * import { SubmissionPublisher } from 'juc-ts';
 *
 * const publisher = new SubmissionPublisher<string>();
 * const done = publisher.consume((item) => console.log(item));
 * await publisher.submit('a');
 * publisher.close();
 * await done.get();
 * ```
 */
export class SubmissionPublisher<T> {
  static {
    declareClass(this, 'java.util.concurrent.SubmissionPublisher', 'Publisher', 'AutoCloseable');
  }

  readonly #executor: Executor;
  readonly #options: FeedOptions<T>;
  /** The publishers behind the one that waits for room. */
  readonly #turns = new WaitQueue(this);
  #isPublishing = false;
  #feeds: Feed<T>[] = [];
  #closed: { failure: unknown } | null = null;
  /** What `close` has left to do until the waiting publishers are through. */
  #afterPublishing: (() => void) | null = null;

  /** Makes a publisher on the common pool, with buffers of 256 items. */
  constructor();
  /**
   * Makes a publisher whose buffers hold `maxBufferCapacity` items, rounded up to a power of two. `handler` is told
   * when a subscriber's `onNext` throws.
   * @throws IllegalArgumentException if the capacity is not positive.
   */
  constructor(executor: Executor, maxBufferCapacity: number, handler?: BiConsumer<Flow.Subscriber<T>, unknown> | null);
  constructor(...args: [] | [Executor, number, (BiConsumer<Flow.Subscriber<T>, unknown> | null)?]) {
    const [executor, capacity, handler] =
      args.length === 0 ? [ForkJoinPool.commonPool(), Flow.defaultBufferSize()] : args;
    const execute = toFunction(executor as Executor, 'execute');
    if (toInt(capacity) <= 0) throw new IllegalArgumentException('capacity must be positive');
    this.#executor = executor;
    this.#options = {
      publisher: this,
      execute,
      capacity: 2 ** Math.min(32 - Math.clz32(capacity - 1), 30),
      handler: handler == null ? null : toFunction(handler, 'accept'),
    };
  }

  #open(): Feed<T>[] {
    this.#feeds = this.#feeds.filter(({ isClosed }) => !isClosed);
    return this.#feeds;
  }

  #feedOf(subscriber: Flow.Subscriber<T>): Feed<T> | undefined {
    nonNull(subscriber);
    return this.#open().find((feed) => areEqual(subscriber, feed.subscriber));
  }

  /**
   * Adds a subscriber. One that is subscribed already gets an IllegalStateException through `onError`. After a close,
   * it gets `onSubscribe` and then the last signal.
   */
  subscribe(subscriber: Flow.Subscriber<T>): void {
    const earlier = this.#feedOf(subscriber);
    if (earlier) return earlier.fail(new IllegalStateException('Duplicate subscribe'));
    const feed = new Feed(subscriber, this.#options);
    feed.start();
    if (this.#closed) this.#end(feed);
    else this.#feeds = [...this.#feeds, feed];
  }

  #accept(item: T): T {
    nonNull(item);
    if (this.#closed) throw new IllegalStateException('Closed');
    return canonical(item);
  }

  /**
   * Publishes `item`, and waits while a subscriber's buffer is full. An interrupt does not end the wait. Returns the
   * most items that any subscriber has yet to take.
   * @throws IllegalStateException if it is closed.
   * @throws NullPointerException if `item` is null.
   */
  submit(item: T): Promise<number> {
    return blocking(() => this.#publish(this.#accept(item), Infinity, null));
  }

  /**
   * Publishes `item` without waiting. For a subscriber whose buffer is full, `onDrop` decides on one more try. Returns
   * minus the number of subscribers that missed it; if none did, what {@link submit} returns.
   * @throws IllegalStateException if it is closed.
   * @throws NullPointerException if `item` is null.
   */
  offer(item: T, onDrop: DropHandler<T>): number;
  /** As the other form, but it first waits at most this long for each full buffer. An interrupt ends the wait, and stays set. */
  offer(item: T, timeout: LongLike, unit: TimeUnit, onDrop: DropHandler<T>): Promise<number>;
  offer(item: T, ...rest: [DropHandler<T>] | [LongLike, TimeUnit, DropHandler<T>]): number | Promise<number> {
    if (rest.length === 3) return blocking(() => this.#publish(this.#accept(item), nanosOf(rest[0], rest[1]), rest[2]));
    const delivery = new Delivery(this.#accept(item), this.#open());
    for (const feed of delivery.full) delivery.retry(feed, rest[0]);
    return delivery.result;
  }

  async #publish(item: T, nanos: number, onDrop: DropHandler<T>): Promise<number> {
    if (this.#isPublishing) await this.#turns.wait(null, 'uninterruptible');
    this.#isPublishing = true;
    try {
      const delivery = new Delivery(item, this.#open());
      for (const feed of delivery.full) {
        if (nanos === Infinity) while (feed.isFull) await feed.room.wait(null, 'uninterruptible');
        else if (feed.isFull) await feed.room.waitFor(nanos, null, undefined).catch(() => currentStrand().interrupt());
        delivery.retry(feed, onDrop);
      }
      return delivery.result;
    } finally {
      this.#isPublishing = this.#turns.first !== null;
      if (this.#turns.first) this.#turns.wake(this.#turns.first);
      else this.#afterPublishing?.();
    }
  }

  #end(feed: Feed<T>): void {
    const { failure } = this.#closed!;
    if (failure === null) feed.complete();
    else feed.fail(failure);
  }

  #close(failure: unknown): void {
    if (this.#closed) return;
    this.#closed = { failure };
    this.#afterPublishing = () => {
      this.#afterPublishing = null;
      for (const feed of this.#feeds.splice(0)) this.#end(feed);
    };
    if (!this.#isPublishing) this.#afterPublishing();
  }

  /** Refuses further items. Each subscriber gets `onComplete` once it has taken those that were submitted before. */
  close(): void {
    this.#close(null);
  }

  /** Refuses further items, and gives each subscriber `failure` through `onError`. Buffered items are dropped. */
  closeExceptionally(failure: unknown): void {
    this.#close(nonNull(failure));
  }

  /** Whether it has been closed. */
  isClosed(): boolean {
    return this.#closed !== null;
  }

  /** What {@link closeExceptionally} was given, or `null`. */
  getClosedException(): unknown {
    return this.#closed?.failure ?? null;
  }

  /** Whether it has a subscriber. */
  hasSubscribers(): boolean {
    return this.#open().length > 0;
  }

  /** How many subscribers it has. */
  getNumberOfSubscribers(): number {
    return this.#open().length;
  }

  /** The subscribers, oldest first, in a new list. */
  getSubscribers(): List<Flow.Subscriber<T>> {
    return new ArrayList(this.#open().map(({ subscriber }) => subscriber));
  }

  /** Whether `subscriber` is one of them. */
  isSubscribed(subscriber: Flow.Subscriber<T>): boolean {
    return this.#feedOf(subscriber) !== undefined;
  }

  /** The executor that carries the signals. */
  getExecutor(): Executor {
    return this.#executor;
  }

  /** How many items a subscriber's buffer holds. */
  getMaxBufferCapacity(): number {
    return this.#options.capacity;
  }

  /** The least that any subscriber has asked for beyond what it has buffered; 0 with no subscribers. */
  estimateMinimumDemand(): number {
    const demands = this.#open().map(({ demand, lag }) => Number(demand - BigInt(lag)));
    return demands.reduce((least, demand) => Math.min(least, demand), demands[0] ?? 0);
  }

  /** The most items that any subscriber has yet to take. */
  estimateMaximumLag(): number {
    return this.#open().reduce((most, { lag }) => Math.max(most, lag), 0);
  }

  /**
   * Subscribes `action`, which may be async, to all items. The future ends with the publisher, or fails with what
   * `action` throws. Cancelling the future unsubscribes.
   */
  consume(action: Consumer<T>): CompletableFuture<null> {
    const onNext = toFunction(action, 'accept');
    const status = new CompletableFuture<null>();
    this.subscribe({
      onSubscribe(subscription) {
        status.whenComplete(() => subscription.cancel());
        if (!status.isDone()) subscription.request(2 ** 63);
      },
      onNext: (item) => onNext(item),
      onError: (failure) => status.completeExceptionally(failure),
      onComplete: () => status.complete(null),
    });
    return status;
  }

  /** Subscribes, and asks for one item at a time. Leaving the loop early unsubscribes. */
  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return iterableOf<T>(this)[Symbol.asyncIterator]();
  }

  /** Closes it, for `using`. */
  [Symbol.dispose](): void {
    this.close();
  }
}
