import { varargs } from '../../internal/arguments.js';
import type { Boxed } from '../../internal/boxed.js';
import { interfaceValue } from '../../internal/classes.js';
import { elementsOf, type CollectionLike } from '../../internal/collection-arguments.js';
import { ImmutableList } from '../../internal/lists/ImmutableList.js';
import type { Comparator } from './Comparator.js';
import type { UnaryOperator } from './function/UnaryOperator.js';
import type { ListIterator } from './ListIterator.js';
import type { SequencedCollection } from './SequencedCollection.js';

/** Elements by position, counted from 0. An index outside the list throws IndexOutOfBoundsException. */
export interface List<E> extends SequencedCollection<E> {
  /** The element at `index`. */
  get(index: number): E;
  /** Overwrites the element at `index`, and returns the one that was there. */
  set(index: number, element: E): E;
  /** Appends `element`. */
  add(element: E): boolean;
  /** Inserts `element`, so that it stands at `index`. */
  add(index: number, element: E): void;
  /** Appends the elements of `other`. Returns whether there were any. */
  addAll(other: CollectionLike<E>): boolean;
  /** Inserts the elements of `other`, the first at `index`. Returns whether there were any. */
  addAll(index: number, other: CollectionLike<E>): boolean;
  /** Removes the first element that equals the boxed number. Returns whether there was one. */
  remove(element: Boxed): boolean;
  /** @deprecated On a list of numbers, say `removeAt` or `removeElement`. This call removes by index. */
  remove(this: { get(index: number): number | null }, index: number): NoInfer<E>;
  /** Removes the element at `index`, and returns it. */
  remove(index: number): NoInfer<E>;
  /** Removes the first element that equals `element`. Returns whether there was one. */
  remove(element: unknown): boolean;
  /** Java's `remove(int)`, under a name that never means a value. */
  removeAt(index: number): E;
  /** Where `element` first stands, or -1. */
  indexOf(element: unknown): number;
  /** Where `element` last stands, or -1. */
  lastIndexOf(element: unknown): number;
  /** An iterator that stands before the element at `index`, by default the first. */
  listIterator(index?: number): ListIterator<E>;
  /** A view of `from..to`, the end excluded, that writes through to this list. */
  subList(from: number, to: number): List<E>;
  /** Overwrites each element with what `operator` makes of it. */
  replaceAll(operator: UnaryOperator<E>): void;
  /** Sorts the list; `null` means the natural order. Equal elements keep their order. */
  sort(comparator: Comparator<E> | null): void;
  /** A live view that runs from the end to the front. */
  reversed(): List<E>;
}

/** A list of the elements of an array, which cannot be changed. */
function of<E>(elements: readonly E[]): List<E>;
/**
 * A list of these elements, which cannot be changed.
 * @throws NullPointerException if one is null.
 */
function of<E>(...elements: E[]): List<E>;
function of<E>(...elements: (E | readonly E[])[]): List<E> {
  return new ImmutableList(elementsOf(varargs(elements)));
}

/** The static members of List. It also supports `instanceof`. */
export const List = {
  ...interfaceValue<List<unknown>>('List'),
  of,
  /**
   * A list of the elements of `source`, which cannot be changed.
   * @throws NullPointerException if one is null.
   */
  copyOf<E>(source: CollectionLike<E>): List<E> {
    return ImmutableList.isFinal<E>(source) ? source : new ImmutableList(elementsOf(source));
  },
};
