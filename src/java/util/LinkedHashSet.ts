// The keys of a LinkedHashMap. It has no private members, so HashSet's `clone` serves it too.
import { DISTINCT, ORDERED } from '../../internal/characteristics.js';
import { declareClass, implement } from '../../internal/classes.js';
import type { CollectionLike } from '../../internal/collection-arguments.js';
import { Backing } from '../../internal/hash-table/hooks.js';
import { capacityFor, isCapacity } from '../../internal/hash-table/sizing.js';
import { BACKING_MAP } from '../../internal/maps/SetOverMap.js';
import { IteratorSpliterator } from '../../internal/spliterators.js';
import { AbstractSet } from './AbstractSet.js';
import { HashSet } from './HashSet.js';
import type { Iterator } from './Iterator.js';
import { LinkedHashMap } from './LinkedHashMap.js';
import type { SequencedSet } from './SequencedSet.js';
import type { Spliterator } from './Spliterator.js';

function mapOf<E>(set: LinkedHashSet<E>): LinkedHashMap<E, boolean> {
  return set[BACKING_MAP] as LinkedHashMap<E, boolean>;
}

/** A {@link HashSet} that iterates in the order in which elements were added. Adding one again does not move it. */
export class LinkedHashSet<E> extends HashSet<E> implements SequencedSet<E> {
  static {
    declareClass(this, 'java.util.LinkedHashSet', 'SequencedSet', 'SequencedCollection');
  }

  /**
   * An empty set, sized as a {@link HashSet} is.
   * @throws IllegalArgumentException if `capacity` is negative or `loadFactor` is not positive.
   */
  constructor(capacity?: number, loadFactor?: number);
  /** A set with the distinct elements of `source`, in its order. */
  constructor(source: CollectionLike<E>);
  constructor(first?: number | CollectionLike<E>, loadFactor?: number) {
    super(new Backing<E>(isCapacity(first) ? new LinkedHashMap<E, boolean>(first, loadFactor) : new LinkedHashMap()));
    if (first !== undefined && !isCapacity(first)) this.addAll(first);
  }

  /**
   * An empty set that takes `count` elements without growing.
   * @throws IllegalArgumentException if `count` is negative.
   */
  static newLinkedHashSet<E>(count: number): LinkedHashSet<E> {
    return new LinkedHashSet(capacityFor(count, 'elements'));
  }

  /** Puts `element` at the front, moving it there if it is in the set. */
  addFirst(element: E): void {
    mapOf(this).putFirst(element, true);
  }

  /** Puts `element` at the end, moving it there if it is in the set. */
  addLast(element: E): void {
    mapOf(this).putLast(element, true);
  }

  getFirst(): E {
    return mapOf(this).sequencedKeySet().getFirst();
  }

  getLast(): E {
    return mapOf(this).sequencedKeySet().getLast();
  }

  removeFirst(): E {
    return mapOf(this).sequencedKeySet().removeFirst();
  }

  removeLast(): E {
    return mapOf(this).sequencedKeySet().removeLast();
  }

  reversed(): SequencedSet<E> {
    return new ReversedSet(this);
  }

  /** A spliterator over the elements, which are distinct and ordered. */
  override spliterator(): Spliterator<E> {
    return new IteratorSpliterator(this, DISTINCT | ORDERED);
  }
}

class ReversedSet<E> extends AbstractSet<E> implements SequencedSet<E> {
  static {
    implement(this, 'SequencedSet', 'SequencedCollection');
  }

  readonly #base: LinkedHashSet<E>;

  constructor(base: LinkedHashSet<E>) {
    super();
    this.#base = base;
  }

  iterator(): Iterator<E> {
    return mapOf(this.#base).sequencedKeySet().reversed().iterator();
  }

  size(): number {
    return this.#base.size();
  }

  override contains(element: unknown): boolean {
    return this.#base.contains(element);
  }

  override add(element: E): boolean {
    return this.#base.add(element);
  }

  addFirst(element: E): void {
    this.#base.addLast(element);
  }

  addLast(element: E): void {
    this.#base.addFirst(element);
  }

  getFirst(): E {
    return this.#base.getLast();
  }

  getLast(): E {
    return this.#base.getFirst();
  }

  removeFirst(): E {
    return this.#base.removeLast();
  }

  removeLast(): E {
    return this.#base.removeFirst();
  }

  reversed(): SequencedSet<E> {
    return this.#base;
  }
}
