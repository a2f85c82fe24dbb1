import type { LongLike } from '../../../internal/arguments.js';
import { interfaceValue, type InterfaceValue } from '../../../internal/classes.js';
import type { Deque } from '../Deque.js';
import type { BlockingQueue } from './BlockingQueue.js';
import type { TimeUnit } from './TimeUnit.js';

/** A deque at whose two ends threads can wait for an element or for room. It refuses `null`. */
export interface BlockingDeque<E> extends BlockingQueue<E>, Omit<Deque<E>, keyof BlockingQueue<E>> {
  /** Puts `element` at the front if there is room now. Returns whether there was. */
  offerFirst(element: E): boolean;
  /**
   * Puts `element` at the front, waiting at most this long for room. Tells whether it did.
   * @throws InterruptedException if the thread is interrupted while it waits.
   */
  offerFirst(element: E, timeout: LongLike, unit: TimeUnit): Promise<boolean>;
  /**
   * Puts `element` at the front, waiting until there is room.
   * @throws InterruptedException if the thread is interrupted while it waits.
   */
  putFirst(element: E): Promise<void>;
  /** Removes the element at the front and returns it, or returns `null` if there is none now. */
  pollFirst(): E | null;
  /**
   * Removes the element at the front and gives it, waiting at most this long for one. Gives `null` if none came.
   * @throws InterruptedException if the thread is interrupted while it waits.
   */
  pollFirst(timeout: LongLike, unit: TimeUnit): Promise<E | null>;
  /**
   * Removes the element at the front and gives it, waiting until there is one.
   * @throws InterruptedException if the thread is interrupted while it waits.
   */
  takeFirst(): Promise<E>;
  /** Puts `element` at the end if there is room now. Returns whether there was. */
  offerLast(element: E): boolean;
  /**
   * Puts `element` at the end, waiting at most this long for room. Tells whether it did.
   * @throws InterruptedException if the thread is interrupted while it waits.
   */
  offerLast(element: E, timeout: LongLike, unit: TimeUnit): Promise<boolean>;
  /**
   * Puts `element` at the end, waiting until there is room.
   * @throws InterruptedException if the thread is interrupted while it waits.
   */
  putLast(element: E): Promise<void>;
  /** Removes the element at the end and returns it, or returns `null` if there is none now. */
  pollLast(): E | null;
  /**
   * Removes the element at the end and gives it, waiting at most this long for one. Gives `null` if none came.
   * @throws InterruptedException if the thread is interrupted while it waits.
   */
  pollLast(timeout: LongLike, unit: TimeUnit): Promise<E | null>;
  /**
   * Removes the element at the end and gives it, waiting until there is one.
   * @throws InterruptedException if the thread is interrupted while it waits.
   */
  takeLast(): Promise<E>;
}

/** Supports `instanceof`. */
export const BlockingDeque: InterfaceValue<BlockingDeque<unknown>> = interfaceValue('BlockingDeque');
