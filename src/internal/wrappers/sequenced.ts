// The wrappers for collections with two ends: sequenced, sorted and navigable. Their views are wrapped in turn.
import type { Comparator } from '../../java/util/Comparator.js';
import type { Iterator } from '../../java/util/Iterator.js';
import type { NavigableSet } from '../../java/util/NavigableSet.js';
import { NoSuchElementException } from '../../java/util/NoSuchElementException.js';
import type { SequencedCollection } from '../../java/util/SequencedCollection.js';
import type { SequencedSet } from '../../java/util/SequencedSet.js';
import type { SortedSet } from '../../java/util/SortedSet.js';
import { implement, isA } from '../classes.js';
import { CollectionWrapper, type Access } from './CollectionWrapper.js';

export class SequencedWrapper<E, S extends SequencedCollection<E> = SequencedCollection<E>> extends CollectionWrapper<
  E,
  S
> {
  static {
    implement(this, 'SequencedCollection');
  }

  /** A wrapper like this one around a view of the source. */
  protected wrap(view: SequencedCollection<E>): this {
    return new (this.constructor as new (source: unknown, access: Access) => this)(view, this.access);
  }

  reversed(): this {
    return this.wrap(this.source.reversed());
  }

  getFirst(): E {
    return this.source.getFirst();
  }

  getLast(): E {
    return this.source.getLast();
  }

  addFirst(element: E): void {
    this.writable.addFirst(element);
  }

  addLast(element: E): void {
    this.writable.addLast(element);
  }

  #removable(): S {
    // Observed: a list or a sorted set that only reads says that it is empty before it refuses.
    const looksFirst = this.access === 'read' && (isA(this as unknown, 'List') || isA(this as unknown, 'SortedSet'));
    if (looksFirst && this.isEmpty()) throw new NoSuchElementException();
    return this.writable;
  }

  removeFirst(): E {
    return this.#removable().removeFirst();
  }

  removeLast(): E {
    return this.#removable().removeLast();
  }
}

export class SequencedSetWrapper<E, S extends SequencedSet<E> = SequencedSet<E>> extends SequencedWrapper<E, S> {
  static {
    implement(this, 'Set', 'SequencedSet');
  }
}

export class SortedSetWrapper<E, S extends SortedSet<E> = SortedSet<E>> extends SequencedSetWrapper<E, S> {
  static {
    implement(this, 'SortedSet');
  }

  comparator(): Comparator<E> | null {
    return this.source.comparator();
  }

  first(): E {
    return this.source.first();
  }

  last(): E {
    return this.source.last();
  }

  /** Observed: a view that only reads gives a navigable range only for a call with inclusive flags. */
  #range(view: SortedSet<E>, hasFlags: boolean): this {
    return hasFlags || this.access === 'write' ? this.wrap(view) : (new SortedSetWrapper(view, 'read') as this);
  }

  // A navigable source gets its inclusive flags through the rest parameters.

  subSet(...bounds: unknown[]): this {
    return this.#range(this.source.subSet(...(bounds as [E, E])), bounds.length > 2);
  }

  headSet(...bound: unknown[]): this {
    return this.#range(this.source.headSet(...(bound as [E])), bound.length > 1);
  }

  tailSet(...bound: unknown[]): this {
    return this.#range(this.source.tailSet(...(bound as [E])), bound.length > 1);
  }
}

export class NavigableSetWrapper<E> extends SortedSetWrapper<E, NavigableSet<E>> {
  static {
    implement(this, 'NavigableSet');
  }

  lower(element: E): E | null {
    return this.source.lower(element);
  }

  floor(element: E): E | null {
    return this.source.floor(element);
  }

  ceiling(element: E): E | null {
    return this.source.ceiling(element);
  }

  higher(element: E): E | null {
    return this.source.higher(element);
  }

  pollFirst(): E | null {
    return this.writable.pollFirst();
  }

  pollLast(): E | null {
    return this.writable.pollLast();
  }

  descendingSet(): this {
    return this.wrap(this.source.descendingSet());
  }

  descendingIterator(): Iterator<E> {
    return this.descendingSet().iterator();
  }
}
