// A HashMap on a LinkedTable. The eviction hook is connected only once the map is filled, since neither a copy nor a
// clone evicts in Java.
import { cloneObject, declareClass } from '../../internal/classes.js';
import { keyOf, valueOf } from '../../internal/hash-table/HashNode.js';
import { FILL_CLONE, NEW_TABLE, TABLE } from '../../internal/hash-table/hooks.js';
import { LinkedProjection, LinkedSet, LinkedValues } from '../../internal/hash-table/linked-views.js';
import { LinkedTable, type End } from '../../internal/hash-table/LinkedTable.js';
import { ReversedMap } from '../../internal/hash-table/ReversedMap.js';
import { capacityFor } from '../../internal/hash-table/sizing.js';
import { entryOf } from '../../internal/hash-table/table-views.js';
import type { MapLike } from '../../internal/map-arguments.js';
import { leadingEntry } from '../../internal/maps/ends.js';
import type { Collection } from './Collection.js';
import { HashMap } from './HashMap.js';
import type { Map } from './Map.js';
import type { SequencedCollection } from './SequencedCollection.js';
import type { SequencedMap } from './SequencedMap.js';
import type { SequencedSet } from './SequencedSet.js';
import type { Set } from './Set.js';

/**
 * A {@link HashMap} that iterates in the order in which keys were added, or else in which they were last used. In that
 * access order, even a `get` is a change that an iterator notices.
 *
 * @example
 * ```ts
 * import { LinkedHashMap } from 'juc-ts';
 *
 * class Cache extends LinkedHashMap<string, number> {
 *   constructor() {
 *     super(16, 0.75, true);
 *   }
 *   protected override removeEldestEntry(): boolean {
 *     return this.size() > 2;
 *   }
 * }
 * const cache = new Cache();
 * cache.put('a', 1);
 * cache.put('b', 2);
 * cache.get('a');
 * cache.put('c', 3);
 * cache.toString(); // '{a=1, c=3}'
 * ```
 */
export class LinkedHashMap<K, V> extends HashMap<K, V> implements SequencedMap<K, V> {
  static {
    declareClass(this, 'java.util.LinkedHashMap', 'SequencedMap');
  }

  readonly #table = this[TABLE] as LinkedTable<K, V>;
  #keys: SequencedSet<K> | undefined;
  #values: SequencedCollection<V> | undefined;
  #entries: SequencedSet<Map.Entry<K, V>> | undefined;

  /**
   * An empty map, sized as a {@link HashMap} is. With `accessOrder`, an entry moves to the end whenever it is read or
   * written through its key.
   * @throws IllegalArgumentException if `capacity` is negative or `loadFactor` is not positive.
   */
  constructor(capacity?: number, loadFactor?: number, accessOrder?: boolean);
  /** A map with the entries of `source`, in its order. */
  constructor(source: MapLike<K, V>);
  constructor(first?: number | MapLike<K, V>, loadFactor?: number, accessOrder = false) {
    super(first as number, loadFactor);
    this.#table.accessOrder = accessOrder;
    this.#table.shouldEvict = (eldest) => this.removeEldestEntry(entryOf(eldest));
  }

  /**
   * An empty map that takes `count` entries without growing.
   * @throws IllegalArgumentException if `count` is negative.
   */
  static newLinkedHashMap<K, V>(count: number): LinkedHashMap<K, V> {
    return new LinkedHashMap(capacityFor(count, 'mappings'));
  }

  /** @internal */
  override [NEW_TABLE](): LinkedTable<K, V> {
    return new LinkedTable();
  }

  /** Asked after each new key, with the first entry. Override it to return true when that entry should go. */
  protected removeEldestEntry(_eldest: Map.Entry<K, V>): boolean {
    return false;
  }

  firstEntry(): Map.Entry<K, V> | null {
    return leadingEntry(this.entrySet(), 'peek');
  }

  lastEntry(): Map.Entry<K, V> | null {
    return leadingEntry(this.reversed().entrySet(), 'peek');
  }

  pollFirstEntry(): Map.Entry<K, V> | null {
    return leadingEntry(this.entrySet(), 'poll');
  }

  pollLastEntry(): Map.Entry<K, V> | null {
    return leadingEntry(this.reversed().entrySet(), 'poll');
  }

  putFirst(key: K, value: V): V | null {
    return this.#putAt('first', key, value);
  }

  putLast(key: K, value: V): V | null {
    return this.#putAt('last', key, value);
  }

  // It goes through `put`, which a subclass may have overridden.
  #putAt(end: End, key: K, value: V): V | null {
    this.#table.forcedEnd = end;
    try {
      return this.put(key, value);
    } finally {
      this.#table.forcedEnd = undefined;
    }
  }

  reversed(): SequencedMap<K, V> {
    return new ReversedMap(this, this.#table);
  }

  override keySet(): Set<K> {
    return this.sequencedKeySet();
  }

  override values(): Collection<V> {
    return this.sequencedValues();
  }

  override entrySet(): Set<Map.Entry<K, V>> {
    return this.sequencedEntrySet();
  }

  sequencedKeySet(): SequencedSet<K> {
    return (this.#keys ??= new LinkedSet(new LinkedProjection<K, V, K>(this, this.#table, keyOf)));
  }

  sequencedValues(): SequencedCollection<V> {
    return (this.#values ??= new LinkedValues(new LinkedProjection<K, V, V>(this, this.#table, valueOf)));
  }

  sequencedEntrySet(): SequencedSet<Map.Entry<K, V>> {
    return (this.#entries ??= new LinkedSet(new LinkedProjection(this, this.#table, entryOf<K, V>)));
  }

  /** A map of the same class with the same keys and values, in the same order and with the same rule for it. */
  override clone(): this {
    const copy = cloneObject(this, LinkedHashMap, 0, 0.75, this.#table.accessOrder);
    const { shouldEvict } = copy.#table;
    copy.#table.shouldEvict = undefined;
    this[FILL_CLONE](copy).#table.shouldEvict = shouldEvict;
    return copy;
  }
}
