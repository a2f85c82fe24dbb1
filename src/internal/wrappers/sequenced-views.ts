// `sequencedKeySet`, `sequencedValues` and `sequencedEntrySet` for any sequenced map, in terms of its plain views, its
// ends and its `reversed`.
import type { Collection } from '../../java/util/Collection.js';
import type { Map } from '../../java/util/Map.js';
import { NoSuchElementException } from '../../java/util/NoSuchElementException.js';
import type { SequencedCollection } from '../../java/util/SequencedCollection.js';
import type { SequencedMap } from '../../java/util/SequencedMap.js';
import type { SequencedSet } from '../../java/util/SequencedSet.js';
import { implement } from '../classes.js';
import { unsupported } from '../iteration.js';
import { CollectionWrapper } from './CollectionWrapper.js';

class SequencedView<K, V, E, R> extends CollectionWrapper<E> {
  static {
    implement(this, 'SequencedCollection');
  }

  readonly #map: SequencedMap<K, V>;
  readonly #project: (entry: Map.Entry<K, V>) => E;
  readonly #reverse: () => R;

  constructor(
    map: SequencedMap<K, V>,
    source: Collection<E>,
    project: (entry: Map.Entry<K, V>) => E,
    reverse: () => R,
  ) {
    super(source, 'write');
    this.#map = map;
    this.#project = project;
    this.#reverse = reverse;
  }

  reversed(): R {
    return this.#reverse();
  }

  override add(): boolean {
    return unsupported();
  }

  override addAll(): boolean {
    return unsupported();
  }

  addFirst(): void {
    unsupported();
  }

  addLast(): void {
    unsupported();
  }

  #shown(entry: Map.Entry<K, V> | null): E {
    if (entry === null) throw new NoSuchElementException();
    return this.#project(entry);
  }

  getFirst(): E {
    return this.#shown(this.#map.firstEntry());
  }

  getLast(): E {
    return this.#shown(this.#map.lastEntry());
  }

  removeFirst(): E {
    return this.#shown(this.#map.pollFirstEntry());
  }

  removeLast(): E {
    return this.#shown(this.#map.pollLastEntry());
  }
}

class SequencedSetView<K, V, E> extends SequencedView<K, V, E, SequencedSet<E>> {
  static {
    implement(this, 'Set', 'SequencedSet');
  }
}

export function sequencedKeys<K, V>(map: SequencedMap<K, V>): SequencedSet<K> {
  return new SequencedSetView(
    map,
    map.keySet(),
    (entry) => entry.getKey(),
    () => map.reversed().sequencedKeySet(),
  );
}

export function sequencedValues<K, V>(map: SequencedMap<K, V>): SequencedCollection<V> {
  return new SequencedView(
    map,
    map.values(),
    (entry) => entry.getValue(),
    () => map.reversed().sequencedValues(),
  );
}

export function sequencedEntries<K, V>(map: SequencedMap<K, V>): SequencedSet<Map.Entry<K, V>> {
  return new SequencedSetView(
    map,
    map.entrySet(),
    (entry) => entry,
    () => map.reversed().sequencedEntrySet(),
  );
}
