// The keys of a ConcurrentSkipListMap. A view is a ConcurrentSkipListSet too, over the same view of that map.
import { cloneObject, declareClass } from '../../../internal/classes.js';
import { asCollection, type CollectionLike } from '../../../internal/collection-arguments.js';
import { BACKING_MAP } from '../../../internal/maps/SetOverMap.js';
import { containEachOther } from '../../../internal/sorted/concurrent.js';
import { Backing, SET_OVER, SortedSetBase } from '../../../internal/sorted/SortedSetBase.js';
import { isContents, orderFrom } from '../../../internal/sorted/sources.js';
import type { Comparator } from '../Comparator.js';
import type { NavigableMap } from '../NavigableMap.js';
import type { NavigableSet } from '../NavigableSet.js';
import { ConcurrentSkipListMap } from './ConcurrentSkipListMap.js';

/**
 * A sorted set that threads may share, with the costs of a {@link ConcurrentSkipListMap}. A null element throws
 * NullPointerException. A traversal carries on through any change, and meets each element that stays exactly once.
 */
export class ConcurrentSkipListSet<E> extends SortedSetBase<E> implements NavigableSet<E> {
  static {
    declareClass(this, 'java.util.concurrent.ConcurrentSkipListSet', 'Cloneable', 'Serializable');
  }

  /** An empty set in the order of `comparator`, or else in the natural order. */
  constructor(comparator?: Comparator<E> | null);
  /** A set with the elements of `source`: in its order if it is a SortedSet, and else in the natural order. */
  constructor(source: CollectionLike<E>);
  /** @internal */
  constructor(backing: Backing<E>);
  constructor(argument?: Comparator<E> | CollectionLike<E> | Backing<E> | null) {
    super(argument instanceof Backing ? argument.map : new ConcurrentSkipListMap(orderFrom<E>(argument, 'SortedSet')));
    if (!(argument instanceof Backing) && isContents(argument)) this.addAll(argument);
  }

  /** @internal */
  [SET_OVER](map: NavigableMap<E, boolean>): NavigableSet<E> {
    return new ConcurrentSkipListSet(new Backing(map));
  }

  /** Removes each element of `other`, found by the order of this set. Returns whether there was any. */
  override removeAll(other: CollectionLike<unknown>): boolean {
    let changed = false;
    for (const element of asCollection(other)) changed = this.remove(element) || changed;
    return changed;
  }

  /** Whether `other` is a Set, and each of the two contains every element of the other. */
  override equals(other: unknown): boolean {
    return containEachOther(this, other);
  }

  /** A set of the same class, order and elements. The elements themselves are shared. */
  clone(): this {
    return cloneObject(this, ConcurrentSkipListSet, new Backing(new ConcurrentSkipListMap(this[BACKING_MAP])));
  }
}
