import { interfaceValue, type InterfaceValue } from '../../internal/classes.js';
import type { Collection } from './Collection.js';

/** A collection with a first and a last element. */
export interface SequencedCollection<E> extends Collection<E> {
  /** Puts `element` at the front. */
  addFirst(element: E): void;
  /** Puts `element` at the end. */
  addLast(element: E): void;
  /**
   * The element at the front.
   * @throws NoSuchElementException if there is none.
   */
  getFirst(): E;
  /**
   * The element at the end.
   * @throws NoSuchElementException if there is none.
   */
  getLast(): E;
  /**
   * Removes the element at the front, and returns it.
   * @throws NoSuchElementException if there is none.
   */
  removeFirst(): E;
  /**
   * Removes the element at the end, and returns it.
   * @throws NoSuchElementException if there is none.
   */
  removeLast(): E;
  /** A live view that runs from the end to the front. */
  reversed(): SequencedCollection<E>;
}

/** Supports `instanceof`. */
export const SequencedCollection: InterfaceValue<SequencedCollection<unknown>> = interfaceValue('SequencedCollection');
