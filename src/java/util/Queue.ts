import type { Boxed } from '../../internal/boxed.js';
import { interfaceValue, type InterfaceValue } from '../../internal/classes.js';
import type { Collection } from './Collection.js';

/** A collection that hands out its elements one at a time, from its head. */
export interface Queue<E> extends Collection<E> {
  /** Adds `element` if there is room. Returns whether there was. */
  offer(element: E): boolean;
  /** Removes the head and returns it, or returns `null` if the queue is empty. */
  poll(): E | null;
  /** The head, or `null` if the queue is empty. */
  peek(): E | null;
  /**
   * The head.
   * @throws NoSuchElementException if the queue is empty.
   */
  element(): E;
  /**
   * Removes the head, and returns it.
   * @throws NoSuchElementException if the queue is empty.
   */
  remove(): NoInfer<E>;
  /** Removes one element that equals the boxed number. Returns whether there was one. */
  remove(element: Boxed): boolean;
  /** @deprecated A queue of numbers may be a list, which would remove by index. Say `removeElement`. */
  remove(this: { toArray(): (number | null)[] }, element: number): unknown;
  /** Removes one element that equals `element`. Returns whether there was one. */
  remove(element: unknown): boolean;
}

/** Supports `instanceof`. */
export const Queue: InterfaceValue<Queue<unknown>> = interfaceValue('Queue');
