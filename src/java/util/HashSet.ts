// The keys of a HashMap.
import { cloneObject, declareClass } from '../../internal/classes.js';
import { asCollection, type CollectionLike } from '../../internal/collection-arguments.js';
import { Backing } from '../../internal/hash-table/hooks.js';
import { capacityFor, isCapacity } from '../../internal/hash-table/sizing.js';
import { BACKING_MAP, SetOverMap } from '../../internal/maps/SetOverMap.js';
import { HashMap } from './HashMap.js';

function mapFor<E>(first: number | CollectionLike<E> | undefined, loadFactor?: number): HashMap<E, boolean> {
  if (first === undefined || isCapacity(first)) return new HashMap(first, loadFactor);
  // Observed: a copy never starts smaller than an empty set would.
  return HashMap.newHashMap(Math.max(asCollection(first).size(), 12));
}

/**
 * A set that finds elements by their `hashCode` and `equals`, in constant time on average, and iterates in the order of
 * the JDK's. It takes `null`. Its iterator throws ConcurrentModificationException after a change that it did not make.
 */
export class HashSet<E> extends SetOverMap<E, HashMap<E, boolean>> {
  static {
    declareClass(this, 'java.util.HashSet', 'Cloneable', 'Serializable');
  }

  /**
   * An empty set, sized as a {@link HashMap} is.
   * @throws IllegalArgumentException if `capacity` is negative or `loadFactor` is not positive.
   */
  constructor(capacity?: number, loadFactor?: number);
  /** A set with the distinct elements of `source`. */
  constructor(source: CollectionLike<E>);
  /** @internal */
  constructor(backing: Backing<E>);
  constructor(first?: number | CollectionLike<E> | Backing<E>, loadFactor?: number) {
    super(first instanceof Backing ? first.map : mapFor(first, loadFactor));
    if (first !== undefined && !isCapacity(first) && !(first instanceof Backing)) this.addAll(first);
  }

  /**
   * An empty set that takes `count` elements without growing.
   * @throws IllegalArgumentException if `count` is negative.
   */
  static newHashSet<E>(count: number): HashSet<E> {
    return new HashSet(capacityFor(count, 'elements'));
  }

  /** A set of the same class with the same elements, which are not copied. It is sized afresh. */
  clone(): this {
    return cloneObject(this, HashSet, new Backing(this[BACKING_MAP].clone()));
  }
}
