import { interfaceValue, type InterfaceValue } from '../../internal/classes.js';
import type { Comparator } from './Comparator.js';
import type { SequencedSet } from './SequencedSet.js';

/**
 * A set in the order of its elements. The order also decides which elements count as the same. A view of a range is
 * live, and throws IllegalArgumentException when asked to add an element outside it, or for a range that reaches beyond it.
 */
export interface SortedSet<E> extends SequencedSet<E> {
  /** The order of the elements; `null` for the natural order. */
  comparator(): Comparator<E> | null;
  /**
   * The element at the front.
   * @throws NoSuchElementException if there is none.
   */
  first(): E;
  /**
   * The element at the end.
   * @throws NoSuchElementException if there is none.
   */
  last(): E;
  /** A view that starts at `from` and stops short of `to`. */
  subSet(from: E, to: E): SortedSet<E>;
  /** A view that stops short of `to`. */
  headSet(to: E): SortedSet<E>;
  /** A view that starts at `from`. */
  tailSet(from: E): SortedSet<E>;
  /** A live view that runs from the end to the front. */
  reversed(): SortedSet<E>;
}

/** Supports `instanceof`. */
export const SortedSet: InterfaceValue<SortedSet<unknown>> = interfaceValue('SortedSet');
