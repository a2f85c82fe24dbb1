import { interfaceValue, type InterfaceValue } from '../../internal/classes.js';
import type { Map } from './Map.js';
import type { NavigableSet } from './NavigableSet.js';
import type { SortedMap } from './SortedMap.js';

/** A sorted map that finds the neighbours of a key. The entries that its own methods return are copies. */
export interface NavigableMap<K, V> extends SortedMap<K, V> {
  /** The nearest entry before `key`, or `null`. */
  lowerEntry(key: K): Map.Entry<K, V> | null;
  /** The nearest key before `key`, or `null`. */
  lowerKey(key: K): K | null;
  /** The nearest entry at or before `key`, or `null`. */
  floorEntry(key: K): Map.Entry<K, V> | null;
  /** The nearest key at or before `key`, or `null`. */
  floorKey(key: K): K | null;
  /** The nearest entry at or after `key`, or `null`. */
  ceilingEntry(key: K): Map.Entry<K, V> | null;
  /** The nearest key at or after `key`, or `null`. */
  ceilingKey(key: K): K | null;
  /** The nearest entry after `key`, or `null`. */
  higherEntry(key: K): Map.Entry<K, V> | null;
  /** The nearest key after `key`, or `null`. */
  higherKey(key: K): K | null;
  /** A live view of the keys. Removing from it removes from the map. */
  navigableKeySet(): NavigableSet<K>;
  /** A live view of the keys, from the end to the front. */
  descendingKeySet(): NavigableSet<K>;
  /** A live view that runs from the end to the front. */
  descendingMap(): NavigableMap<K, V>;
  /** The same as {@link descendingMap}. */
  reversed(): NavigableMap<K, V>;
  /** A view of the keys between `from` and `to`. Each flag says whether that key itself belongs to it. */
  subMap(from: K, fromInclusive: boolean, to: K, toInclusive: boolean): NavigableMap<K, V>;
  /** A view that starts at `from` and stops short of `to`. */
  subMap(from: K, to: K): SortedMap<K, V>;
  /** A view of the keys before `to`. */
  headMap(to: K): SortedMap<K, V>;
  /** A view of the keys before `to`, and of `to` itself if `inclusive`. */
  headMap(to: K, inclusive: boolean): NavigableMap<K, V>;
  /** A view that starts at `from`. */
  tailMap(from: K): SortedMap<K, V>;
  /** A view of the keys after `from`, and of `from` itself if `inclusive`. */
  tailMap(from: K, inclusive: boolean): NavigableMap<K, V>;
}

/** Supports `instanceof`. */
export const NavigableMap: InterfaceValue<NavigableMap<unknown, unknown>> = interfaceValue('NavigableMap');
