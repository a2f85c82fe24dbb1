import { interfaceValue, type InterfaceValue } from '../../internal/classes.js';
import type { Comparator } from './Comparator.js';
import type { SequencedMap } from './SequencedMap.js';

/**
 * A map in the order of its keys. The order also decides which keys count as the same. A view of a range is live, and
 * throws IllegalArgumentException when asked to store a key outside it, or for a range that reaches beyond it.
 */
export interface SortedMap<K, V> extends SequencedMap<K, V> {
  /** The order of the keys; `null` for the natural order. */
  comparator(): Comparator<K> | null;
  /**
   * The key at the front.
   * @throws NoSuchElementException if there is none.
   */
  firstKey(): K;
  /**
   * The key at the end.
   * @throws NoSuchElementException if there is none.
   */
  lastKey(): K;
  /** A view that starts at `from` and stops short of `to`. */
  subMap(from: K, to: K): SortedMap<K, V>;
  /** A view that stops short of `to`. */
  headMap(to: K): SortedMap<K, V>;
  /** A view that starts at `from`. */
  tailMap(from: K): SortedMap<K, V>;
  /** A live view that runs from the end to the front. */
  reversed(): SortedMap<K, V>;
}

/** Supports `instanceof`. */
export const SortedMap: InterfaceValue<SortedMap<unknown, unknown>> = interfaceValue('SortedMap');
