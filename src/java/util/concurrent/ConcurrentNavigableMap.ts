import { interfaceValue, type InterfaceValue } from '../../../internal/classes.js';
import type { NavigableMap } from '../NavigableMap.js';
import type { NavigableSet } from '../NavigableSet.js';
import type { ConcurrentMap } from './ConcurrentMap.js';

/** A navigable map that threads may share, as they may its views. */
export interface ConcurrentNavigableMap<K, V> extends ConcurrentMap<K, V>, NavigableMap<K, V> {
  /** The same as `navigableKeySet`. */
  keySet(): NavigableSet<K>;
  /** A live view that runs from the end to the front. */
  descendingMap(): ConcurrentNavigableMap<K, V>;
  /** A view of the keys between `from` and `to`. Each flag says whether that key itself belongs to it. */
  subMap(from: K, fromInclusive: boolean, to: K, toInclusive: boolean): ConcurrentNavigableMap<K, V>;
  /** A view that starts at `from` and stops short of `to`. */
  subMap(from: K, to: K): ConcurrentNavigableMap<K, V>;
  /** A view of the keys before `to`. */
  headMap(to: K): ConcurrentNavigableMap<K, V>;
  /** A view of the keys before `to`, and of `to` itself if `inclusive`. */
  headMap(to: K, inclusive: boolean): ConcurrentNavigableMap<K, V>;
  /** A view that starts at `from`. */
  tailMap(from: K): ConcurrentNavigableMap<K, V>;
  /** A view of the keys after `from`, and of `from` itself if `inclusive`. */
  tailMap(from: K, inclusive: boolean): ConcurrentNavigableMap<K, V>;
}

/** Supports `instanceof`. */
export const ConcurrentNavigableMap: InterfaceValue<ConcurrentNavigableMap<unknown, unknown>> =
  interfaceValue('ConcurrentNavigableMap');
