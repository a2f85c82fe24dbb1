// The keys and the values of any map, in terms of its entry set. A map with a quicker way overrides `iterator`.
import { AbstractCollection } from '../../java/util/AbstractCollection.js';
import { AbstractSet } from '../../java/util/AbstractSet.js';
import type { Iterator } from '../../java/util/Iterator.js';
import type { Map } from '../../java/util/Map.js';
import { canonical } from '../equality.js';
import { MappedIterator } from './MappedIterator.js';

/** The live keys of a map. */
export class KeysView<K> extends AbstractSet<K> {
  readonly #map: Map<K, unknown>;

  constructor(map: Map<K, unknown>) {
    super();
    this.#map = map;
  }

  iterator(): Iterator<K> {
    return new MappedIterator(this.#map.entrySet().iterator(), (entry) => canonical(entry.getKey()));
  }

  size(): number {
    return this.#map.size();
  }

  override isEmpty(): boolean {
    return this.#map.isEmpty();
  }

  override contains(key: unknown): boolean {
    return this.#map.containsKey(key);
  }

  override clear(): void {
    this.#map.clear();
  }
}

/** The live values of a map. */
export class ValuesView<V> extends AbstractCollection<V> {
  readonly #map: Map<unknown, V>;

  constructor(map: Map<unknown, V>) {
    super();
    this.#map = map;
  }

  iterator(): Iterator<V> {
    return new MappedIterator(this.#map.entrySet().iterator(), (entry) => canonical(entry.getValue()));
  }

  size(): number {
    return this.#map.size();
  }

  override isEmpty(): boolean {
    return this.#map.isEmpty();
  }

  override contains(value: unknown): boolean {
    return this.#map.containsValue(value);
  }

  override clear(): void {
    this.#map.clear();
  }
}
