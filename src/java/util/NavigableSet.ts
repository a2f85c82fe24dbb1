import { interfaceValue, type InterfaceValue } from '../../internal/classes.js';
import type { Iterator } from './Iterator.js';
import type { SortedSet } from './SortedSet.js';

/** A sorted set that finds the neighbours of an element. */
export interface NavigableSet<E> extends SortedSet<E> {
  /** The nearest element before `element`, or `null`. */
  lower(element: E): E | null;
  /** The nearest element at or before `element`, or `null`. */
  floor(element: E): E | null;
  /** The nearest element at or after `element`, or `null`. */
  ceiling(element: E): E | null;
  /** The nearest element after `element`, or `null`. */
  higher(element: E): E | null;
  /** Removes the element at the front, and returns it; `null` if there is none. */
  pollFirst(): E | null;
  /** Removes the element at the end, and returns it; `null` if there is none. */
  pollLast(): E | null;
  /** An iterator from the end to the front. */
  descendingIterator(): Iterator<E>;
  /** A live view that runs from the end to the front. */
  descendingSet(): NavigableSet<E>;
  /** The same as {@link descendingSet}. */
  reversed(): NavigableSet<E>;
  /** A view of the elements between `from` and `to`. Each flag says whether that element itself belongs to it. */
  subSet(from: E, fromInclusive: boolean, to: E, toInclusive: boolean): NavigableSet<E>;
  /** A view that starts at `from` and stops short of `to`. */
  subSet(from: E, to: E): SortedSet<E>;
  /** A view of the elements before `to`. */
  headSet(to: E): SortedSet<E>;
  /** A view of the elements before `to`, and of `to` itself if `inclusive`. */
  headSet(to: E, inclusive: boolean): NavigableSet<E>;
  /** A view that starts at `from`. */
  tailSet(from: E): SortedSet<E>;
  /** A view of the elements after `from`, and of `from` itself if `inclusive`. */
  tailSet(from: E, inclusive: boolean): NavigableSet<E>;
}

/** Supports `instanceof`. */
export const NavigableSet: InterfaceValue<NavigableSet<unknown>> = interfaceValue('NavigableSet');
