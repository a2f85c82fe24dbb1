import { interfaceValue, type InterfaceValue } from '../../internal/classes.js';
import type { Map } from './Map.js';
import type { SequencedCollection } from './SequencedCollection.js';
import type { SequencedSet } from './SequencedSet.js';

/** A map with a first and a last entry. The entries that its own methods return are copies, which only read. */
export interface SequencedMap<K, V> extends Map<K, V> {
  /** The entry at the front, or `null`. */
  firstEntry(): Map.Entry<K, V> | null;
  /** The entry at the end, or `null`. */
  lastEntry(): Map.Entry<K, V> | null;
  /** Removes the entry at the front, and returns it; `null` if there is none. */
  pollFirstEntry(): Map.Entry<K, V> | null;
  /** Removes the entry at the end, and returns it; `null` if there is none. */
  pollLastEntry(): Map.Entry<K, V> | null;
  /** Like `put`, and the entry then stands at the front. A sorted map refuses. */
  putFirst(key: K, value: V): V | null;
  /** Like `put`, and the entry then stands at the end. A sorted map refuses. */
  putLast(key: K, value: V): V | null;
  /** A live view that runs from the end to the front. */
  reversed(): SequencedMap<K, V>;
  /** A live view of the keys, with both ends. */
  sequencedKeySet(): SequencedSet<K>;
  /** A live view of the values, with both ends. */
  sequencedValues(): SequencedCollection<V>;
  /** A live view of the entries, with both ends. */
  sequencedEntrySet(): SequencedSet<Map.Entry<K, V>>;
}

/** Supports `instanceof`. */
export const SequencedMap: InterfaceValue<SequencedMap<unknown, unknown>> = interfaceValue('SequencedMap');
