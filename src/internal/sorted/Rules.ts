import type { Collection } from '../../java/util/Collection.js';
import type { Iterator } from '../../java/util/Iterator.js';
import type { Map } from '../../java/util/Map.js';
import type { NavigableMap } from '../../java/util/NavigableMap.js';
import type { NavigableSet } from '../../java/util/NavigableSet.js';
import type { Set } from '../../java/util/Set.js';
import type { Spliterator } from '../../java/util/Spliterator.js';
import type { Projection } from './iterators.js';
import type { Bound, Range } from './Range.js';
import type { Node } from './Tree.js';

/** The three collections of a map. */
export type Part = 'keys' | 'values' | 'entries';

/** What one of a map's three collections knows of that map. */
export interface Scope<K, V> {
  readonly map: NavigableMap<K, V>;
  readonly range: Range<K, V>;
  readonly rules: Rules<K, V>;
  /** The map that `map` is a view of, or else `map` itself. */
  readonly root: NavigableMap<K, V>;
}

/** All that differs between the views of a TreeMap and those of a ConcurrentSkipListMap. */
export interface Rules<K, V> {
  /** Takes a key to search for. */
  toKey(key: unknown): K;
  /** The neighbour of a user's key, as in `Range.before` and `Range.after`. */
  nearest(range: Range<K, V>, side: 'before' | 'after', key: K, inclusive: boolean): Node<K, V> | null;
  /** `range` between new ends, as in `Range.between`. It throws if they do not fit. */
  narrow(range: Range<K, V>, from: Bound<K> | null, to: Bound<K> | null): Range<K, V>;
  /** The view of `range`, which belongs to `root`. */
  view(root: NavigableMap<K, V>, range: Range<K, V>): NavigableMap<K, V>;
  keys(scope: Scope<K, V>): NavigableSet<K>;
  values(scope: Scope<K, V>): Collection<V>;
  entries(scope: Scope<K, V>): Set<Map.Entry<K, V>>;
  /** Makes the entries that a traversal yields. */
  readonly entryOf: Projection<K, V, Map.Entry<K, V>>;
  iterator<T>(scope: Scope<K, V>, project: Projection<K, V, T>): Iterator<T>;
  spliterator<T>(scope: Scope<K, V>, part: Part, project: Projection<K, V, T>): Spliterator<T>;
}
