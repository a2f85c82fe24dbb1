// The rules of ConcurrentSkipListMap and its views: no nulls, copied entries, and traversals that meet any change.
import { ClassCastException } from '../../java/lang/ClassCastException.js';
import { IllegalArgumentException } from '../../java/lang/IllegalArgumentException.js';
import { NullPointerException } from '../../java/lang/NullPointerException.js';
import type { BiFunction } from '../../java/util/function/BiFunction.js';
import type { Function } from '../../java/util/function/Function.js';
import type { Predicate } from '../../java/util/function/Predicate.js';
import type { Map } from '../../java/util/Map.js';
import type { Set } from '../../java/util/Set.js';
import { nonNull, toFunction } from '../arguments.js';
import { CONCURRENT, DISTINCT, NONNULL, ORDERED } from '../characteristics.js';
import { declareClass, isA } from '../classes.js';
import { canonical } from '../equality.js';
import { SimpleImmutableEntry } from '../maps/entries.js';
import { WeakIterator } from './iterators.js';
import { SortedEntries, SortedKeys, SortedValues } from './parts.js';
import { keyOutOfRange, RangeMap } from './RangeMap.js';
import type { Rules, Scope } from './Rules.js';
import { SORTED_SET, ViewSpliterator, WeakSpliterator } from './spliterators.js';

/** The answer of `question`, or false if a collection refuses to look for what it is asked about. */
export function unlessRefused(question: () => boolean): boolean {
  try {
    return question();
  } catch (error) {
    if (error instanceof ClassCastException || error instanceof NullPointerException) return false;
    throw error;
  }
}

/** The `equals` of a concurrent sorted set, which asks both ways and never for a size. */
export function containEachOther(set: Set<unknown>, other: unknown): boolean {
  if (other === set) return true;
  return isA<Set<unknown>>(other, 'Set') && unlessRefused(() => set.containsAll(other) && other.containsAll(set));
}

/** `replaceAll`, which asks `replacer` again about an entry that it has changed itself. */
function replaceEach<K, V>(map: Map<K, V>, replacer: BiFunction<K, V, V>): void {
  const apply = toFunction(replacer, 'apply');
  map.forEach((key, first) => {
    let value: V | null = first;
    while (value !== null && !map.replace(key, value, apply(key, value))) value = map.get(key);
  });
}

/** Removes each entry that passes `test`, unless its value has changed by then. */
function removeEntriesIf<K, V>(map: Map<K, V>, test: (key: K, value: V) => boolean): boolean {
  let changed = false;
  map.forEach((key, value) => {
    if (test(key, value) && map.remove(key, value)) changed = true;
  });
  return changed;
}

class ConcurrentKeys<K, V> extends SortedKeys<K, V> {
  override equals(other: unknown): boolean {
    return containEachOther(this, other);
  }
}

class ConcurrentValues<K, V> extends SortedValues<K, V> {
  readonly #map: Map<K, V>;

  constructor(scope: Scope<K, V>) {
    super(scope);
    this.#map = scope.map;
  }

  override removeIf(filter: Predicate<V>): boolean {
    const test = toFunction(filter, 'test');
    return removeEntriesIf(this.#map, (_key, value) => test(value));
  }
}

class ConcurrentEntries<K, V> extends SortedEntries<K, V> {
  readonly #map: Map<K, V>;

  constructor(scope: Scope<K, V>) {
    super(scope);
    this.#map = scope.map;
  }

  override removeIf(filter: Predicate<Map.Entry<K, V>>): boolean {
    const test = toFunction(filter, 'test');
    return removeEntriesIf(this.#map, (key, value) => test(new SimpleImmutableEntry(key, value)));
  }

  override equals(other: unknown): boolean {
    return containEachOther(this, other);
  }
}

class ConcurrentRangeMap<K, V> extends RangeMap<K, V> {
  static {
    declareClass(
      this,
      'java.util.concurrent.ConcurrentSkipListMap$SubMap',
      'ConcurrentMap',
      'ConcurrentNavigableMap',
      'Serializable',
    );
  }

  override containsValue(value: unknown): boolean {
    return super.containsValue(nonNull(value));
  }

  override replace(key: K, value: V): V | null;
  override replace(key: K, expected: V, value: V): boolean;
  override replace(key: K, ...values: V[]): V | null | boolean {
    return this.storeFor(key).replace(key, ...(values as [V]));
  }

  override replaceAll(replacer: BiFunction<K, V, V>): void {
    replaceEach(this, replacer);
  }

  // Unlike a TreeMap's view, this one checks its other arguments before the range.

  override computeIfAbsent(key: K, create: Function<K, V>): V;
  override computeIfAbsent(key: K, create: Function<K, V | null>): V | null;
  override computeIfAbsent(key: K, create: Function<K, V | null>): V | null {
    return super.computeIfAbsent(key, nonNull(create));
  }

  override computeIfPresent(key: K, update: BiFunction<K, V, V | null>): V | null {
    return super.computeIfPresent(key, nonNull(update));
  }

  override merge(key: K, value: V, combine: BiFunction<V, V, V>): V;
  override merge(key: K, value: V, combine: BiFunction<V, V, V | null>): V | null;
  override merge(key: K, value: V, combine: BiFunction<V, V, V | null>): V | null {
    return super.merge(key, nonNull(value), nonNull(combine));
  }
}

const rules: Rules<unknown, unknown> = {
  toKey: (key) => nonNull(canonical(key)),

  nearest(range, side, given, inclusive) {
    // Observed: the key is held against both bounds first. Outside them it meets no other key, and may even be null.
    const key = canonical(given);
    const isLow = range.isTooLow(key);
    if (!isLow && !range.isTooHigh(key)) return range[side](nonNull(key), inclusive);
    const precedes = isLow !== range.descending;
    if (side === 'after') return precedes ? range.first() : null;
    return precedes ? null : range.last();
  },

  narrow(range, from, to) {
    // Observed: each new bound is held against the old one on its own side only.
    const [low, high] = range.descending ? [to, from] : [from, to];
    if (low && range.isTooLow(low.key, !low.inclusive)) keyOutOfRange();
    if (high && range.isTooHigh(high.key, !high.inclusive)) keyOutOfRange();
    const narrowed = range.between(from, to);
    if (narrowed.isInverted()) throw new IllegalArgumentException('inconsistent range');
    return narrowed;
  },

  view: (root, range) => new ConcurrentRangeMap(range, rules, root),
  keys: (scope) => new ConcurrentKeys(scope),
  values: (scope) => new ConcurrentValues(scope),
  entries: (scope) => new ConcurrentEntries(scope),
  entryOf: (node, value) => new SimpleImmutableEntry(node.key, value),
  iterator: ({ map, root, range }, project) => new WeakIterator(range, project, map === root ? 'at once' : 'on use'),

  spliterator(scope, part, project) {
    const subject = { scope, part, project };
    // Observed: a view reports less than it could.
    if (scope.map !== scope.root)
      return new ViewSpliterator(subject, { keys: SORTED_SET, values: 0, entries: DISTINCT }[part]);
    return new WeakSpliterator(subject, CONCURRENT | NONNULL | (part === 'values' ? ORDERED : SORTED_SET));
  },
};

export function concurrentRules<K, V>(): Rules<K, V> {
  return rules as Rules<K, V>;
}
