// All of NavigableSet in terms of a NavigableMap: for the sorted sets, and for the keys of the sorted maps.
import type { Comparator } from '../../java/util/Comparator.js';
import type { Iterator } from '../../java/util/Iterator.js';
import type { NavigableMap } from '../../java/util/NavigableMap.js';
import type { NavigableSet } from '../../java/util/NavigableSet.js';
import { NoSuchElementException } from '../../java/util/NoSuchElementException.js';
import { implement } from '../classes.js';
import { unsupported } from '../iteration.js';
import { BACKING_MAP, SetOverMap } from '../maps/SetOverMap.js';

/** The key of the method that makes a set of the same kind over a view of the map. */
export const SET_OVER = Symbol('set over');

/** Tells a public constructor to use this map. Users cannot make one. */
export class Backing<E> {
  readonly map: NavigableMap<E, boolean>;

  constructor(map: NavigableMap<E, boolean>) {
    this.map = map;
  }
}

/** What all sorted sets share. */
export abstract class SortedSetBase<E> extends SetOverMap<E, NavigableMap<E, boolean>> implements NavigableSet<E> {
  static {
    implement(this, 'SequencedCollection', 'SequencedSet', 'SortedSet', 'NavigableSet');
  }

  /** @internal */
  abstract [SET_OVER](map: NavigableMap<E, boolean>): NavigableSet<E>;

  comparator(): Comparator<E> | null {
    return this[BACKING_MAP].comparator();
  }

  first(): E {
    return this[BACKING_MAP].firstKey();
  }

  last(): E {
    return this[BACKING_MAP].lastKey();
  }

  lower(element: E): E | null {
    return this[BACKING_MAP].lowerKey(element);
  }

  floor(element: E): E | null {
    return this[BACKING_MAP].floorKey(element);
  }

  ceiling(element: E): E | null {
    return this[BACKING_MAP].ceilingKey(element);
  }

  higher(element: E): E | null {
    return this[BACKING_MAP].higherKey(element);
  }

  pollFirst(): E | null {
    return this[BACKING_MAP].pollFirstEntry()?.getKey() ?? null;
  }

  pollLast(): E | null {
    return this[BACKING_MAP].pollLastEntry()?.getKey() ?? null;
  }

  /** @throws UnsupportedOperationException always: the order decides where an element stands. */
  addFirst(_element: E): void {
    unsupported();
  }

  /** @throws UnsupportedOperationException always: the order decides where an element stands. */
  addLast(_element: E): void {
    unsupported();
  }

  getFirst(): E {
    return this.first();
  }

  getLast(): E {
    return this.last();
  }

  removeFirst(): E {
    if (this.isEmpty()) throw new NoSuchElementException();
    return this.pollFirst() as E;
  }

  removeLast(): E {
    if (this.isEmpty()) throw new NoSuchElementException();
    return this.pollLast() as E;
  }

  descendingIterator(): Iterator<E> {
    return this[BACKING_MAP].descendingKeySet().iterator();
  }

  descendingSet(): NavigableSet<E> {
    return this[SET_OVER](this[BACKING_MAP].descendingMap());
  }

  reversed(): NavigableSet<E> {
    return this.descendingSet();
  }

  subSet(from: E, fromInclusive: boolean, to: E, toInclusive: boolean): NavigableSet<E>;
  // This form comes last, because TypeScript infers the element type from the last.
  subSet(from: E, to: E): NavigableSet<E>;
  subSet(...bounds: unknown[]): NavigableSet<E> {
    return this[SET_OVER](this[BACKING_MAP].subMap(...(bounds as [E, boolean, E, boolean])));
  }

  headSet(to: E): NavigableSet<E>;
  headSet(to: E, inclusive: boolean): NavigableSet<E>;
  headSet(to: E, inclusive = false): NavigableSet<E> {
    return this[SET_OVER](this[BACKING_MAP].headMap(to, inclusive));
  }

  tailSet(from: E): NavigableSet<E>;
  tailSet(from: E, inclusive: boolean): NavigableSet<E>;
  tailSet(from: E, inclusive = true): NavigableSet<E> {
    return this[SET_OVER](this[BACKING_MAP].tailMap(from, inclusive));
  }
}
