import type { LongLike } from '../../../internal/arguments.js';
import { interfaceValue, type InterfaceValue } from '../../../internal/classes.js';
import type { Queue } from '../Queue.js';
import type { TimeUnit } from './TimeUnit.js';

/**
 * A queue at which threads can wait for an element or for room. It refuses `null` with NullPointerException.
 *
 * A Promise cannot give a Promise, so `await queue.take()` also awaits an element that is one. To queue promises, wrap
 * each in an object.
 *
 * ```ts
 * import { LinkedBlockingQueue, Thread } from 'juc-ts';
 *
 * const words = new LinkedBlockingQueue<string>(1);
 * const producer = Thread.spawn(async () => {
 *   for (const word of ['one', 'two', 'end']) await words.put(word);
 * });
 * for await (const word of words) {
 *   if (word === 'end') break;
 *   console.log(word);
 * }
 * await producer;
 * ```
 */
export interface BlockingQueue<E> extends Queue<E> {
  /** Adds `element` if there is room now. Returns whether there was. */
  offer(element: E): boolean;
  /**
   * Adds `element`, waiting at most this long for room. Tells whether it did.
   * @throws InterruptedException if the thread is interrupted while it waits.
   */
  offer(element: E, timeout: LongLike, unit: TimeUnit): Promise<boolean>;
  /**
   * Adds `element`, waiting until there is room.
   * @throws InterruptedException if the thread is interrupted while it waits. The element is then not added.
   */
  put(element: E): Promise<void>;
  /** Removes the head and returns it, or returns `null` if there is none to take now. */
  poll(): E | null;
  /**
   * Removes the head and gives it, waiting at most this long for one. Gives `null` if none came.
   * @throws InterruptedException if the thread is interrupted while it waits.
   */
  poll(timeout: LongLike, unit: TimeUnit): Promise<E | null>;
  /**
   * Removes the head and gives it, waiting until there is one.
   * @throws InterruptedException if the thread is interrupted while it waits. It then has taken nothing.
   */
  take(): Promise<E>;
  /** How many more elements fit without waiting. */
  remainingCapacity(): number;
  /**
   * Moves the elements that can be taken now, or at most `maxElements` of them, to a Collection, a Set or an array.
   * Returns how many.
   * @throws IllegalArgumentException if `target` is this queue.
   */
  drainTo(target: { add(element: E): unknown } | E[], maxElements?: number): number;
  /** Takes one element after another, for `for await`. Only leaving the loop, or an interrupt, ends it. */
  [Symbol.asyncIterator](): AsyncIterableIterator<E>;
}

/** Supports `instanceof`. */
export const BlockingQueue: InterfaceValue<BlockingQueue<unknown>> = interfaceValue('BlockingQueue');
