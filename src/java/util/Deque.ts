import { interfaceValue, type InterfaceValue } from '../../internal/classes.js';
import type { Iterator } from './Iterator.js';
import type { Queue } from './Queue.js';
import type { SequencedCollection } from './SequencedCollection.js';

/** A queue that is open at both ends. As a queue it adds at the end; as a stack, at the front. */
export interface Deque<E> extends Queue<E>, Omit<SequencedCollection<E>, keyof Queue<E>> {
  /** Puts `element` at the front if there is room. Returns whether there was. */
  offerFirst(element: E): boolean;
  /** Puts `element` at the end if there is room. Returns whether there was. */
  offerLast(element: E): boolean;
  /** Removes the element at the front and returns it, or returns `null` if there is none. */
  pollFirst(): E | null;
  /** Removes the element at the end and returns it, or returns `null` if there is none. */
  pollLast(): E | null;
  /** The element at the front, or `null` if there is none. */
  peekFirst(): E | null;
  /** The element at the end, or `null` if there is none. */
  peekLast(): E | null;
  /** Removes the element nearest the front that equals `element`. Returns whether there was one. */
  removeFirstOccurrence(element: unknown): boolean;
  /** Removes the element nearest the end that equals `element`. Returns whether there was one. */
  removeLastOccurrence(element: unknown): boolean;
  /** Puts `element` at the front. */
  push(element: E): void;
  /**
   * Removes the element at the front, and returns it.
   * @throws NoSuchElementException if there is none.
   */
  pop(): E;
  /** An iterator from the end to the front. */
  descendingIterator(): Iterator<E>;
  /** A live view that runs from the end to the front. */
  reversed(): Deque<E>;
}

/** Supports `instanceof`. */
export const Deque: InterfaceValue<Deque<unknown>> = interfaceValue('Deque');
