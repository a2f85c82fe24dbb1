import { varargs } from '../../internal/arguments.js';
import { interfaceValue } from '../../internal/classes.js';
import { elementsOf, type CollectionLike } from '../../internal/collection-arguments.js';
import { FixedSet } from '../../internal/maps/FixedSet.js';
import type { Collection } from './Collection.js';

/** A collection in which no two elements are equal. */
export interface Set<E> extends Collection<E> {
  /** Removes `element`. Returns whether it was there. */
  remove(element: unknown): boolean;
}

/** A set of the elements of an array, which cannot be changed. */
function of<E>(elements: readonly E[]): Set<E>;
/**
 * A set of these elements, which cannot be changed. It keeps their order; Java's changes from run to run.
 * @throws IllegalArgumentException if two are equal.
 * @throws NullPointerException if one is null.
 */
function of<E>(...elements: E[]): Set<E>;
function of<E>(...elements: (E | readonly E[])[]): Set<E> {
  return new FixedSet(varargs(elements), 'refuse');
}

/** The static members of Set. It also supports `instanceof`. */
export const Set = {
  ...interfaceValue<Set<unknown>>('Set'),
  of,
  /**
   * A set of the distinct elements of `source`, which cannot be changed.
   * @throws NullPointerException if one is null.
   */
  copyOf<E>(source: CollectionLike<E>): Set<E> {
    return source instanceof FixedSet ? source : new FixedSet(elementsOf(source), 'drop');
  },
};
