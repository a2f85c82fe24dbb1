import { nonNull, varargs, wrongArgument } from '../../internal/arguments.js';
import { interfaceValue } from '../../internal/classes.js';
import { byKey } from '../../internal/functions/comparators.js';
import { asMap, type MapLike } from '../../internal/map-arguments.js';
import { FixedEntry, isEntry, toEntry } from '../../internal/maps/entries.js';
import { FixedMap } from '../../internal/maps/FixedMap.js';
import type { Collection } from './Collection.js';
import type { Comparator } from './Comparator.js';
import type { BiConsumer } from './function/BiConsumer.js';
import type { BiFunction } from './function/BiFunction.js';
import type { Function } from './function/Function.js';
import type { Set } from './Set.js';

/**
 * Values by key. Keys are compared by their `equals` where they have one. An absent value is `null`, never `undefined`.
 * A map that only reads throws UnsupportedOperationException from the methods that write.
 */
export interface Map<K, V> {
  /** How many entries there are. */
  size(): number;
  /** Whether there are no entries. */
  isEmpty(): boolean;
  /** Whether `key` has an entry. */
  containsKey(key: unknown): boolean;
  /** Whether `value` equals one of the values. */
  containsValue(value: unknown): boolean;
  /** The value of `key`, or `null`. */
  get(key: unknown): V | null;
  /** The value of `key`, or `fallback` if it has no entry. */
  getOrDefault(key: unknown, fallback: V): V;
  /** The same, where the fallback may be `null`. */
  getOrDefault(key: unknown, fallback: V | null): V | null;
  /** Stores `value` under `key`. Returns the value that was there, or `null`. */
  put(key: K, value: V): V | null;
  /** Stores each entry of `source`. */
  putAll(source: MapLike<K, V>): void;
  /** Stores `value` unless `key` has one that is not null. Returns the value that was there, or `null`. */
  putIfAbsent(key: K, value: V): V | null;
  /** Removes the entry of `key`. Returns its value, or `null`. */
  remove(key: unknown): V | null;
  /** Removes the entry of `key` if its value equals `value`. Returns whether it did. */
  remove(key: unknown, value: unknown): boolean;
  /** Stores `value` if `key` has an entry. Returns the value that was there, or `null`. */
  replace(key: K, value: V): V | null;
  /** Stores `value` if the entry of `key` has one that equals `expected`. Returns whether it did. */
  replace(key: K, expected: V, value: V): boolean;
  /** Overwrites each value with what `replacer` makes of its key and it. */
  replaceAll(replacer: BiFunction<K, V, V>): void;
  /** The value of `key`. If that is absent or null, `create` makes one, which is stored unless it is null too. */
  computeIfAbsent(key: K, create: Function<K, V>): V;
  /** The same, where the result may be `null`. */
  computeIfAbsent(key: K, create: Function<K, V | null>): V | null;
  /** If `key` has a value that is not null, stores and returns what `update` makes of it; `null` removes the entry. */
  computeIfPresent(key: K, update: BiFunction<K, V, V | null>): V | null;
  /** Stores and returns what `update` makes of `key` and its value, `null` if it has none; `null` removes the entry. */
  compute(key: K, update: BiFunction<K, V | null, V>): V;
  /** The same, where the result may be `null`. */
  compute(key: K, update: BiFunction<K, V | null, V | null>): V | null;
  /** Stores and returns `value`, or what `combine` makes of the present value and it; `null` removes the entry. */
  merge(key: K, value: V, combine: BiFunction<V, V, V>): V;
  /** The same, where the result may be `null`. */
  merge(key: K, value: V, combine: BiFunction<V, V, V | null>): V | null;
  /** Removes every entry. */
  clear(): void;
  /** A live view of the keys. Removing from it removes from the map. */
  keySet(): Set<K>;
  /** A live view of the values. Removing from it removes from the map. */
  values(): Collection<V>;
  /** A live view of the entries. Removing from it removes from the map. */
  entrySet(): Set<Map.Entry<K, V>>;
  /** Gives each key and its value to `action`. The key comes first, unlike in a JavaScript Map's `forEach`. */
  forEach(action: BiConsumer<K, V>): void;
  /** Whether `other` is a Map with equal entries, in any order. A JavaScript Map is not one. */
  equals(other: unknown): boolean;
  /** The sum of the hashes of the entries. */
  hashCode(): number;
  /** The entries as Java prints them: `{a=1, b=2}`. */
  toString(): string;
  /** For `JSON.stringify`: an object, or `[key, value]` pairs if a key is an object or two keys print alike. */
  toJSON(): unknown;
  /** JavaScript's iterator, over `[key, value]`. It meets changes to the map as the entry set's iterator does. */
  [Symbol.iterator](): IterableIterator<[K, V]>;
}

export declare namespace Map {
  /** A key with its value. */
  interface Entry<K, V> {
    /** The key. */
    getKey(): K;
    /** The value. */
    getValue(): V;
    /** Stores `value`, also in the map that is being traversed, and returns the one that was there. */
    setValue(value: V): V;
    /** Whether `other` is an entry with an equal key and an equal value. */
    equals(other: unknown): boolean;
    /** The hash of the key, exclusive-or that of the value. */
    hashCode(): number;
  }
}

/** A map of no entries, which cannot be changed. */
function of<K, V>(): Map<K, V>;
/** A map of one entry, which cannot be changed. */
function of<K, V>(k1: K, v1: V): Map<K, V>;
/** A map of two entries, which cannot be changed. */
function of<K, V>(k1: K, v1: V, k2: K, v2: V): Map<K, V>;
/** A map of three entries, which cannot be changed. */
function of<K, V>(k1: K, v1: V, k2: K, v2: V, k3: K, v3: V): Map<K, V>;
/** A map of four entries, which cannot be changed. */
function of<K, V>(k1: K, v1: V, k2: K, v2: V, k3: K, v3: V, k4: K, v4: V): Map<K, V>;
/** A map of five entries, which cannot be changed. */
function of<K, V>(k1: K, v1: V, k2: K, v2: V, k3: K, v3: V, k4: K, v4: V, k5: K, v5: V): Map<K, V>;
/** A map of six entries, which cannot be changed. */
function of<K, V>(k1: K, v1: V, k2: K, v2: V, k3: K, v3: V, k4: K, v4: V, k5: K, v5: V, k6: K, v6: V): Map<K, V>;
/** A map of seven entries, which cannot be changed. */
function of<K, V>(
  k1: K,
  v1: V,
  k2: K,
  v2: V,
  k3: K,
  v3: V,
  k4: K,
  v4: V,
  k5: K,
  v5: V,
  k6: K,
  v6: V,
  k7: K,
  v7: V,
): Map<K, V>;
/** A map of eight entries, which cannot be changed. */
function of<K, V>(
  k1: K,
  v1: V,
  k2: K,
  v2: V,
  k3: K,
  v3: V,
  k4: K,
  v4: V,
  k5: K,
  v5: V,
  k6: K,
  v6: V,
  k7: K,
  v7: V,
  k8: K,
  v8: V,
): Map<K, V>;
/** A map of nine entries, which cannot be changed. */
function of<K, V>(
  k1: K,
  v1: V,
  k2: K,
  v2: V,
  k3: K,
  v3: V,
  k4: K,
  v4: V,
  k5: K,
  v5: V,
  k6: K,
  v6: V,
  k7: K,
  v7: V,
  k8: K,
  v8: V,
  k9: K,
  v9: V,
): Map<K, V>;
/** A map of ten entries, which cannot be changed. */
function of<K, V>(
  k1: K,
  v1: V,
  k2: K,
  v2: V,
  k3: K,
  v3: V,
  k4: K,
  v4: V,
  k5: K,
  v5: V,
  k6: K,
  v6: V,
  k7: K,
  v7: V,
  k8: K,
  v8: V,
  k9: K,
  v9: V,
  k10: K,
  v10: V,
): Map<K, V>;
function of(...items: unknown[]): Map<unknown, unknown> {
  if (items.length % 2 !== 0) throw wrongArgument('keys and values in pairs', `${items.length} arguments`);
  return new FixedMap(Array.from({ length: items.length / 2 }, (_, pair) => [items[2 * pair], items[2 * pair + 1]]));
}

/** A map of the entries in an array, which cannot be changed. */
function ofEntries<K, V>(entries: readonly Map.Entry<K, V>[]): Map<K, V>;
/**
 * A map of these entries, which cannot be changed. It keeps their order; Java's changes from run to run.
 * @throws IllegalArgumentException if two keys are equal.
 * @throws NullPointerException if a key or a value is null.
 */
function ofEntries<K, V>(...entries: Map.Entry<K, V>[]): Map<K, V>;
function ofEntries<K, V>(...entries: unknown[]): Map<K, V> {
  const checked = varargs(entries).map(toEntry<K, V>);
  return new FixedMap(checked.map((entry) => [entry.getKey(), entry.getValue()]));
}

/** The static members of Map. It also supports `instanceof`. */
export const Map = {
  ...interfaceValue<Map<unknown, unknown>>('Map'),
  of,
  ofEntries,
  /**
   * A map with the entries that `source` has now, which cannot be changed.
   * @throws NullPointerException if a key or a value is null.
   */
  copyOf<K, V>(source: MapLike<K, V>): Map<K, V> {
    return source instanceof FixedMap ? source : new FixedMap(asMap(source));
  },
  /**
   * An entry that cannot be changed, and belongs to no map.
   * @throws NullPointerException if either part is null.
   */
  entry<K, V>(key: K, value: V): Map.Entry<K, V> {
    return new FixedEntry(nonNull(key), nonNull(value));
  },
  /** The static members of Map.Entry. It also supports `instanceof`, for any object with `getKey` and `getValue`. */
  Entry: {
    ...interfaceValue<Map.Entry<unknown, unknown>>('Entry', isEntry),
    /** Orders entries by their keys: by `order`, or else naturally. */
    comparingByKey<K, V>(...order: [order?: Comparator<K>]): Comparator.Chainable<Map.Entry<K, V>> {
      return byKey((entry: Map.Entry<K, V>) => toEntry<K, V>(entry).getKey(), order);
    },
    /** Orders entries by their values: by `order`, or else naturally. */
    comparingByValue<K, V>(...order: [order?: Comparator<V>]): Comparator.Chainable<Map.Entry<K, V>> {
      return byKey((entry: Map.Entry<K, V>) => toEntry<K, V>(entry).getValue(), order);
    },
    /**
     * An entry with the key and the value that `entry` has now, which cannot be changed.
     * @throws NullPointerException if either is null.
     */
    copyOf<K, V>(entry: Map.Entry<K, V>): Map.Entry<K, V> {
      const copy = Map.entry(toEntry<K, V>(entry).getKey(), entry.getValue());
      return entry instanceof FixedEntry ? entry : copy;
    },
  },
};
