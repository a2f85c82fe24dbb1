import { hasMethod, interfaceValue, type InterfaceValue } from '../../internal/classes.js';
import type { Iterator } from './Iterator.js';

/** An iterator that stands between two elements of a list, moves either way and may edit the list there. */
export interface ListIterator<E> extends Iterator<E> {
  /** Whether {@link previous} has an element to give. */
  hasPrevious(): boolean;
  /**
   * Moves back, and returns the element passed.
   * @throws NoSuchElementException at the start.
   */
  previous(): E;
  /** The index of the element ahead; the size of the list at its end. */
  nextIndex(): number;
  /** The index of the element behind; -1 at the start. */
  previousIndex(): number;
  /**
   * Overwrites the element that was returned last.
   * @throws IllegalStateException if there is none, or `add` or `remove` came since.
   */
  set(element: E): void;
  /** Inserts `element` just behind the iterator. */
  add(element: E): void;
}

/** Supports `instanceof`, which holds for any object with `hasPrevious`. */
export const ListIterator: InterfaceValue<ListIterator<unknown>> = interfaceValue('ListIterator', (value) =>
  hasMethod(value, 'hasPrevious'),
);
