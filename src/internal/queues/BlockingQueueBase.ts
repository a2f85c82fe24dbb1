import { IllegalArgumentException } from '../../java/lang/IllegalArgumentException.js';
import type { BlockingQueue } from '../../java/util/concurrent/BlockingQueue.js';
import type { TimeUnit } from '../../java/util/concurrent/TimeUnit.js';
import { nonNull, toInt, wrongArgument, type LongLike } from '../arguments.js';
import { hasMethod, implement } from '../classes.js';
import type { CollectionLike } from '../collection-arguments.js';
import { nanosOf } from '../threads/durations.js';
import { blocking, type Waiter } from '../threads/WaitQueue.js';
import { UNBOUNDED, Channel } from './Channel.js';
import { filled, toElement, type Store } from './Store.js';
import { StoredQueue } from './StoredQueue.js';

/** Takes a capacity, which must be positive. */
export function toCapacity(capacity: unknown): number {
  const count = toInt(capacity);
  if (count <= 0) throw new IllegalArgumentException();
  return count;
}

/** The channel of a linked queue whose constructor was given a capacity, or the elements to start with. */
export function linkedChannel<E>(store: Store<E>, start: number | CollectionLike<E>): Channel<E> {
  if (typeof start !== 'object' || start instanceof Number) return new Channel(store, toCapacity(start));
  return new Channel(filled(store, start), UNBOUNDED);
}

function adderOf<E>(target: unknown): (element: E) => void {
  if (Array.isArray(target)) return (element) => target.push(element);
  if (hasMethod(target, 'add')) return (element) => target.add(element);
  throw wrongArgument('a Collection, an array or a Set', nonNull(target));
}

/** Takes from `queue` for ever. `return` ends the waits that it has begun, so that no element is taken for nobody. */
function taking<E>(queue: BlockingQueue<E>, { takers }: Channel<E>): AsyncIterableIterator<E> {
  const waits = new Set<Waiter<null>>();
  const end = { done: true, value: undefined } as const;
  let ended = false;
  return {
    async next() {
      if (ended) return end;
      const newest = takers.last;
      const taken = queue.take();
      const wait = takers.last === newest ? null : takers.last;
      if (wait) waits.add(wait);
      try {
        const value = await taken;
        return value === null && ended ? end : { done: false, value };
      } finally {
        if (wait) waits.delete(wait);
      }
    },
    return() {
      ended = true;
      for (const wait of waits) takers.dismiss(wait);
      return Promise.resolve(end);
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

/** What all blocking queues share. */
export abstract class BlockingQueueBase<E> extends StoredQueue<E> implements BlockingQueue<E> {
  static {
    implement(this, 'BlockingQueue');
  }

  readonly #channel: Channel<E>;

  constructor(channel: Channel<E>) {
    super(channel.store);
    this.#channel = channel;
    channel.serve(this);
  }

  /** Adds `element` if there is room now. Returns whether there was. */
  offer(element: E): boolean;
  /**
   * Adds `element`, waiting at most this long for room. Tells whether it did.
   * @throws InterruptedException if the thread is interrupted before or meanwhile.
   */
  offer(element: E, timeout: LongLike, unit: TimeUnit): Promise<boolean>;
  offer(element: E, timeout?: LongLike, unit?: TimeUnit): boolean | Promise<boolean> {
    if (timeout === undefined && unit === undefined) return this.#channel.offer(toElement(element));
    return blocking(() => this.#channel.offerWithin(toElement(element), nanosOf(timeout!, unit!)));
  }

  /**
   * Adds `element`, waiting until there is room.
   * @throws InterruptedException if the thread is interrupted before or meanwhile. The element is then not added.
   */
  put(element: E): Promise<void> {
    return blocking(() => this.#channel.put(toElement(element)));
  }

  /** Removes the head and returns it, or returns `null` if there is none to take now. */
  poll(): E | null;
  /**
   * Removes the head and gives it, waiting at most this long for one. Gives `null` if none came.
   * @throws InterruptedException if the thread is interrupted before or meanwhile.
   */
  poll(timeout: LongLike, unit: TimeUnit): Promise<E | null>;
  poll(timeout?: LongLike, unit?: TimeUnit): E | null | Promise<E | null> {
    if (timeout === undefined && unit === undefined) return this.#channel.poll();
    return blocking(() => this.#channel.pollWithin(nanosOf(timeout!, unit!)));
  }

  /**
   * Removes the head and gives it, waiting until there is one.
   * @throws InterruptedException if the thread is interrupted before or meanwhile. It then has taken nothing.
   */
  take(): Promise<E> {
    return blocking(() => this.#channel.take());
  }

  /** How many more elements fit without waiting. */
  remainingCapacity(): number {
    return this.#channel.capacity - this.#channel.store.size;
  }

  /**
   * Moves the elements that can be taken now, or at most `maxElements` of them, to `target`. Returns how many.
   * @throws IllegalArgumentException if `target` is this queue.
   */
  drainTo(target: { add(element: E): unknown } | E[], maxElements = UNBOUNDED): number {
    const add = adderOf<E>(target);
    if (target === this) throw new IllegalArgumentException();
    return this.#channel.drain(add, toInt(maxElements));
  }

  /** Takes one element after another, for `for await`. Only leaving the loop, or an interrupt, ends it. */
  [Symbol.asyncIterator](): AsyncIterableIterator<E> {
    return taking(this, this.#channel);
  }
}
