// The wrappers for maps with two ends: sequenced, sorted and navigable. Their views are wrapped in turn.
import type { Comparator } from '../../java/util/Comparator.js';
import type { Map } from '../../java/util/Map.js';
import type { NavigableMap } from '../../java/util/NavigableMap.js';
import type { NavigableSet } from '../../java/util/NavigableSet.js';
import type { SequencedCollection } from '../../java/util/SequencedCollection.js';
import type { SequencedMap } from '../../java/util/SequencedMap.js';
import type { SequencedSet } from '../../java/util/SequencedSet.js';
import type { Set } from '../../java/util/Set.js';
import type { SortedMap } from '../../java/util/SortedMap.js';
import { implement, isA } from '../classes.js';
import { FixedEntry } from '../maps/entries.js';
import type { Access } from './CollectionWrapper.js';
import { MapWrapper } from './MapWrapper.js';
import { readOnlyEntry } from './ReadOnlyEntries.js';
import { sequencedEntries, sequencedKeys, sequencedValues } from './sequenced-views.js';
import { NavigableSetWrapper } from './sequenced.js';

type Found<K, V> = Map.Entry<K, V> | null;

export class SequencedMapWrapper<K, V, S extends SequencedMap<K, V> = SequencedMap<K, V>> extends MapWrapper<K, V, S> {
  static {
    implement(this, 'SequencedMap');
  }

  /** A wrapper like this one around a view of the source. */
  protected wrap(view: SequencedMap<K, V>): this {
    return new (this.constructor as new (source: unknown, access: Access) => this)(view, this.access);
  }

  /** Hands out an entry that the source has found. */
  protected show(entry: Found<K, V>): Found<K, V> {
    if (entry === null) return null;
    // Observed: only a navigable view passes the source's entry on.
    if (!isA(this as unknown, 'NavigableMap')) return new FixedEntry(entry);
    return this.access === 'read' ? readOnlyEntry(entry) : entry;
  }

  reversed(): this {
    return this.wrap(this.source.reversed());
  }

  firstEntry(): Found<K, V> {
    return this.show(this.source.firstEntry());
  }

  lastEntry(): Found<K, V> {
    return this.show(this.source.lastEntry());
  }

  /** Observed: a view that is sorted but not navigable finds that it is empty before it refuses. */
  #hasNothingToPoll(): boolean {
    return isA(this as unknown, 'SortedMap') && !isA(this as unknown, 'NavigableMap') && this.isEmpty();
  }

  pollFirstEntry(): Found<K, V> {
    return this.#hasNothingToPoll() ? null : this.show(this.writable.pollFirstEntry());
  }

  pollLastEntry(): Found<K, V> {
    return this.#hasNothingToPoll() ? null : this.show(this.writable.pollLastEntry());
  }

  putFirst(key: K, value: V): V | null {
    return this.writable.putFirst(key, value);
  }

  putLast(key: K, value: V): V | null {
    return this.writable.putLast(key, value);
  }

  sequencedKeySet(): SequencedSet<K> {
    return sequencedKeys<K, V>(this);
  }

  sequencedValues(): SequencedCollection<V> {
    return sequencedValues<K, V>(this);
  }

  sequencedEntrySet(): SequencedSet<Map.Entry<K, V>> {
    return sequencedEntries<K, V>(this);
  }
}

export class SortedMapWrapper<K, V, S extends SortedMap<K, V> = SortedMap<K, V>> extends SequencedMapWrapper<K, V, S> {
  static {
    implement(this, 'SortedMap');
  }

  comparator(): Comparator<K> | null {
    return this.source.comparator();
  }

  firstKey(): K {
    return this.source.firstKey();
  }

  lastKey(): K {
    return this.source.lastKey();
  }

  /** Observed: a view that only reads gives a navigable range only for a call with inclusive flags. */
  #range(view: SortedMap<K, V>, hasFlags: boolean): this {
    return hasFlags || this.access === 'write' ? this.wrap(view) : (new SortedMapWrapper(view, 'read') as this);
  }

  // A navigable source gets its inclusive flags through the rest parameters.

  subMap(...bounds: unknown[]): this {
    return this.#range(this.source.subMap(...(bounds as [K, K])), bounds.length > 2);
  }

  headMap(...bound: unknown[]): this {
    return this.#range(this.source.headMap(...(bound as [K])), bound.length > 1);
  }

  tailMap(...bound: unknown[]): this {
    return this.#range(this.source.tailMap(...(bound as [K])), bound.length > 1);
  }
}

export class NavigableMapWrapper<K, V> extends SortedMapWrapper<K, V, NavigableMap<K, V>> {
  static {
    implement(this, 'NavigableMap');
  }

  lowerEntry(key: K): Found<K, V> {
    return this.show(this.source.lowerEntry(key));
  }

  lowerKey(key: K): K | null {
    return this.source.lowerKey(key);
  }

  floorEntry(key: K): Found<K, V> {
    return this.show(this.source.floorEntry(key));
  }

  floorKey(key: K): K | null {
    return this.source.floorKey(key);
  }

  ceilingEntry(key: K): Found<K, V> {
    return this.show(this.source.ceilingEntry(key));
  }

  ceilingKey(key: K): K | null {
    return this.source.ceilingKey(key);
  }

  higherEntry(key: K): Found<K, V> {
    return this.show(this.source.higherEntry(key));
  }

  higherKey(key: K): K | null {
    return this.source.higherKey(key);
  }

  descendingMap(): this {
    return this.wrap(this.source.descendingMap());
  }

  override keySet(): Set<K> {
    // Observed: the keys are navigable only where the view writes.
    return this.access === 'write' ? this.navigableKeySet() : super.keySet();
  }

  navigableKeySet(): NavigableSet<K> {
    return new NavigableSetWrapper(this.source.navigableKeySet(), this.access);
  }

  descendingKeySet(): NavigableSet<K> {
    return new NavigableSetWrapper(this.source.descendingKeySet(), this.access);
  }
}
