// The views of a LinkedHashMap, which have two ends and run either way.
import type { Map } from '../../java/util/Map.js';
import { NoSuchElementException } from '../../java/util/NoSuchElementException.js';
import type { SequencedCollection } from '../../java/util/SequencedCollection.js';
import type { SequencedSet } from '../../java/util/SequencedSet.js';
import type { Spliterator } from '../../java/util/Spliterator.js';
import { DISTINCT, ORDERED } from '../characteristics.js';
import { implement } from '../classes.js';
import { unsupported } from '../iteration.js';
import { IteratorSpliterator } from '../spliterators.js';
import type { Show } from './HashNode.js';
import type { End, LinkedTable } from './LinkedTable.js';
import { Projection, TableSet, TableValues } from './table-views.js';

/** A projection of a LinkedTable. */
export class LinkedProjection<K, V, E> extends Projection<K, V, E> {
  declare readonly table: LinkedTable<K, V>;

  constructor(map: Map<K, V>, table: LinkedTable<K, V>, show: Show<K, V, E>, reversed = false) {
    super(map, table, show, reversed);
  }

  /** The element at an end, as this view sees the ends. */
  at(end: End, action: 'get' | 'remove'): E {
    const node = (end === 'first') === this.reversed ? this.table.last : this.table.first;
    if (!node) throw new NoSuchElementException();
    if (action === 'remove') this.table.remove(node);
    return this.show(node);
  }

  flipped(): LinkedProjection<K, V, E> {
    return new LinkedProjection(this.map, this.table, this.show, !this.reversed);
  }
}

/** The live keys or entries. */
export class LinkedSet<K, V, E> extends TableSet<K, V, E> implements SequencedSet<E> {
  static {
    implement(this, 'SequencedSet', 'SequencedCollection');
  }

  readonly #source: LinkedProjection<K, V, E>;
  readonly #forward: SequencedSet<E> | undefined;

  constructor(source: LinkedProjection<K, V, E>, forward?: SequencedSet<E>) {
    super(source);
    this.#source = source;
    this.#forward = forward;
  }

  addFirst(): never {
    return unsupported();
  }

  addLast(): never {
    return unsupported();
  }

  getFirst(): E {
    return this.#source.at('first', 'get');
  }

  getLast(): E {
    return this.#source.at('last', 'get');
  }

  removeFirst(): E {
    return this.#source.at('first', 'remove');
  }

  removeLast(): E {
    return this.#source.at('last', 'remove');
  }

  reversed(): SequencedSet<E> {
    return this.#forward ?? new LinkedSet(this.#source.flipped(), this);
  }

  override spliterator(): Spliterator<E> {
    return new IteratorSpliterator(this, ORDERED | DISTINCT);
  }
}

/** The live values. */
export class LinkedValues<K, V> extends TableValues<K, V> implements SequencedCollection<V> {
  static {
    implement(this, 'SequencedCollection');
  }

  readonly #values: LinkedProjection<K, V, V>;
  readonly #forward: SequencedCollection<V> | undefined;

  constructor(values: LinkedProjection<K, V, V>, forward?: SequencedCollection<V>) {
    super(values);
    this.#values = values;
    this.#forward = forward;
  }

  addFirst(): never {
    return unsupported();
  }

  addLast(): never {
    return unsupported();
  }

  getFirst(): V {
    return this.#values.at('first', 'get');
  }

  getLast(): V {
    return this.#values.at('last', 'get');
  }

  removeFirst(): V {
    return this.#values.at('first', 'remove');
  }

  removeLast(): V {
    return this.#values.at('last', 'remove');
  }

  reversed(): SequencedCollection<V> {
    return this.#forward ?? new LinkedValues(this.#values.flipped(), this);
  }

  override spliterator(): Spliterator<V> {
    return new IteratorSpliterator(this, ORDERED);
  }
}
