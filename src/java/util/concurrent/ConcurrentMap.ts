import { interfaceValue, type InterfaceValue } from '../../../internal/classes.js';
import type { Map } from '../Map.js';

/**
 * A map that threads may share. `putIfAbsent`, `replace`, `compute` and their kin each act as one step, and a change
 * during a traversal does not make that traversal fail.
 */
export interface ConcurrentMap<K, V> extends Map<K, V> {
  /** Stores `value` unless `key` has one, in one step. Returns the value that was there, or `null`. */
  putIfAbsent(key: K, value: V): V | null;
}

/** Supports `instanceof`. */
export const ConcurrentMap: InterfaceValue<ConcurrentMap<unknown, unknown>> = interfaceValue('ConcurrentMap');
