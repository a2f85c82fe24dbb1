// The keys of a TreeMap. A view is a TreeSet too, over the same view of that map.
import { cloneObject, declareClass } from '../../internal/classes.js';
import { asCollection, type CollectionLike } from '../../internal/collection-arguments.js';
import { BACKING_MAP } from '../../internal/maps/SetOverMap.js';
import { WHOLE_TREE } from '../../internal/sorted/SortedMapBase.js';
import { Backing, SET_OVER, SortedSetBase } from '../../internal/sorted/SortedSetBase.js';
import { isContents, isInOrderOf, orderFrom } from '../../internal/sorted/sources.js';
import { offeredArray } from '../../internal/CollectionCore.js';
import type { Comparator } from './Comparator.js';
import type { NavigableMap } from './NavigableMap.js';
import type { NavigableSet } from './NavigableSet.js';
import type { IntFunction } from './function/IntFunction.js';
import { TreeMap } from './TreeMap.js';

/**
 * A sorted set, with the costs of a {@link TreeMap}, its rules on null and its fail-fast iterators.
 *
 * @example
 * ```ts
 * import { TreeSet } from 'juc-ts';
 *
 * const sizes = new TreeSet([10, 9, 2.5]);
 * sizes.toString(); // '[2.5, 9, 10]'
 * sizes.ceiling(3); // 9
 * ```
 */
export class TreeSet<E> extends SortedSetBase<E> implements NavigableSet<E> {
  static {
    declareClass(this, 'java.util.TreeSet', 'Cloneable', 'Serializable');
  }

  /** An empty set in the order of `comparator`, or else in the natural order. */
  constructor(comparator?: Comparator<E> | null);
  /** A set with the elements of `source`: in its order if it is a SortedSet, and else in the natural order. */
  constructor(source: CollectionLike<E>);
  /** @internal */
  constructor(backing: Backing<E>);
  constructor(argument?: Comparator<E> | CollectionLike<E> | Backing<E> | null) {
    super(argument instanceof Backing ? argument.map : new TreeMap(orderFrom<E>(argument, 'SortedSet')));
    if (!(argument instanceof Backing) && isContents(argument)) this.addAll(argument);
  }

  /** @internal */
  [SET_OVER](map: NavigableMap<E, boolean>): NavigableSet<E> {
    return new TreeSet(new Backing(map));
  }

  /** Adds each element of `other`. An empty set takes a SortedSet of the same order without comparing. */
  override addAll(other: CollectionLike<E>): boolean {
    const map = this[BACKING_MAP];
    // Observed: a view counts its elements first, so a bound that cannot be compared is refused here.
    map.size();
    const tree = map instanceof TreeMap ? map[WHOLE_TREE] : null;
    if (tree?.size !== 0 || !isInOrderOf(tree, other, 'SortedSet')) return super.addAll(other);
    tree.load(Array.from(asCollection(other), (element) => [element, true]));
    return !this.isEmpty();
  }

  override toArray(target?: (E | null)[] | IntFunction<(E | null)[]>): E[] {
    const array = target === null ? target : offeredArray(target);
    // Observed: here too a view counts first.
    this[BACKING_MAP].size();
    return super.toArray(array);
  }

  /** A set of the same class, order and elements. The elements themselves are shared. */
  clone(): this {
    return cloneObject(this, TreeSet, new Backing(new TreeMap(this[BACKING_MAP])));
  }
}
