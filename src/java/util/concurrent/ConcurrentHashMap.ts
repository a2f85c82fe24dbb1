// Java's arguments and results over a ConcurrentTable, which holds the rules for growth, order and recursive updates.
import { nonNull, toDouble, toFunction, toInt, type LongLike } from '../../../internal/arguments.js';
import { declareClass, isA } from '../../../internal/classes.js';
import { areEqual, canonical } from '../../../internal/equality.js';
import { Bulk } from '../../../internal/hash-table/bulk.js';
import { ConcurrentIterator, visitAll } from '../../../internal/hash-table/concurrent-traversal.js';
import * as views from '../../../internal/hash-table/concurrent-views.js';
import { watchingEntryOf } from '../../../internal/hash-table/concurrent-views.js';
import { ANY_VALUE, ConcurrentTable } from '../../../internal/hash-table/ConcurrentTable.js';
import { keyOf, valueOf } from '../../../internal/hash-table/HashNode.js';
import { binsFor } from '../../../internal/hash-table/HashTable.js';
import { TABLE } from '../../../internal/hash-table/hooks.js';
import { isCapacity } from '../../../internal/hash-table/sizing.js';
import { asMap, type MapLike } from '../../../internal/map-arguments.js';
import { IllegalArgumentException } from '../../lang/IllegalArgumentException.js';
import { AbstractMap } from '../AbstractMap.js';
import type { Collection } from '../Collection.js';
import type { Enumeration } from '../Enumeration.js';
import type { BiConsumer } from '../function/BiConsumer.js';
import type { BiFunction } from '../function/BiFunction.js';
import type { Consumer } from '../function/Consumer.js';
import type { DoubleBinaryOperator } from '../function/DoubleBinaryOperator.js';
import type { Function } from '../function/Function.js';
import type { IntBinaryOperator } from '../function/IntBinaryOperator.js';
import type { LongBinaryOperator } from '../function/LongBinaryOperator.js';
import type { ToDoubleBiFunction } from '../function/ToDoubleBiFunction.js';
import type { ToDoubleFunction } from '../function/ToDoubleFunction.js';
import type { ToIntBiFunction } from '../function/ToIntBiFunction.js';
import type { ToIntFunction } from '../function/ToIntFunction.js';
import type { ToLongBiFunction } from '../function/ToLongBiFunction.js';
import type { ToLongFunction } from '../function/ToLongFunction.js';
import type { Map } from '../Map.js';
import type { Set } from '../Set.js';
import type { ConcurrentMap } from './ConcurrentMap.js';

function present<T>(value: T): NonNullable<T> {
  return nonNull(canonical(value));
}

function binsToHold(capacity: number, loadFactor = 0.75, writers = 1): number {
  const factor = Math.fround(toDouble(loadFactor));
  if (toInt(capacity) < 0 || !(factor > 0) || toInt(writers) <= 0) throw new IllegalArgumentException();
  return binsFor(Math.floor(1 + Math.fround(Math.fround(Math.max(capacity, writers)) / factor)));
}

/**
 * A hashed map that may change during a traversal: that never throws, and gives each entry that stays exactly once. It
 * iterates in the order of the JDK's. A `null` key or value is refused with a NullPointerException, also in a query.
 *
 * Each call is one step, since no other thread runs until it returns. A callback is never awaited. One that `compute` or
 * its kin runs should leave the map alone; where the JDK notices that it did not, IllegalStateException follows.
 *
 * The bulk methods (`forEach…`, `search…`, `reduce…`) run in sequence, whatever their `threshold`.
 *
 * @example
 * ```ts
 * import { ConcurrentHashMap } from 'juc-ts';
 *
 * const lengths = new ConcurrentHashMap<string, number>();
 * lengths.computeIfAbsent('three', (word) => word.length); // 5
 * for (const [word] of lengths) lengths.remove(word);
 * lengths.isEmpty(); // true
 * ```
 */
export class ConcurrentHashMap<K, V> extends AbstractMap<K, V> implements ConcurrentMap<K, V> {
  static {
    declareClass(this, 'java.util.concurrent.ConcurrentHashMap', 'ConcurrentMap', 'Serializable');
  }

  /** The class of the key sets, for `instanceof`. */
  static readonly KeySetView = views.KeySetView;

  readonly #table = new ConcurrentTable<K, V>();
  #keys: views.KeySetView<K, V> | undefined;
  #values: Collection<V> | undefined;
  #entries: Set<Map.Entry<K, V>> | undefined;

  /**
   * An empty map with room for `capacity` entries, and for no fewer than `concurrencyLevel`, at a density of
   * `loadFactor`. They set only the first size of the table, which bears on the iteration order.
   * @throws IllegalArgumentException if `capacity` is negative, or one of the others is not positive.
   */
  constructor(capacity?: number, loadFactor?: number, concurrencyLevel?: number);
  /** A map with the entries of `source`. */
  constructor(source: MapLike<K, V>);
  constructor(first?: number | MapLike<K, V>, loadFactor?: number, concurrencyLevel?: number) {
    super();
    if (first === undefined) return;
    this.#table.plannedBins = isCapacity(first)
      ? binsToHold(first, loadFactor, concurrencyLevel)
      : binsToHold(asMap(first).size());
    if (!isCapacity(first)) this.putAll(first);
  }

  /**
   * A new set that may change during a traversal, with room for `capacity` elements.
   * @throws IllegalArgumentException if `capacity` is negative.
   */
  static newKeySet<K>(capacity?: number): ConcurrentHashMap.KeySetView<K, boolean> {
    return new ConcurrentHashMap<K, boolean>(capacity === undefined ? capacity : toInt(capacity)).keySet(true);
  }

  /** @internal */
  get [TABLE](): ConcurrentTable<K, V> {
    return this.#table;
  }

  override size(): number {
    return this.#table.size;
  }

  /** How many entries there are. */
  mappingCount(): number {
    return this.#table.size;
  }

  override isEmpty(): boolean {
    return this.#table.size === 0;
  }

  override get(key: unknown): V | null {
    const node = this.#table.get(present(key));
    return node === undefined ? null : node.value;
  }

  override getOrDefault(key: unknown, fallback: V): V;
  override getOrDefault(key: unknown, fallback: V | null): V | null;
  override getOrDefault(key: unknown, fallback: V | null): V | null {
    return this.get(key) ?? canonical(fallback);
  }

  override containsKey(key: unknown): boolean {
    return this.get(key) != null;
  }

  /** Whether `value` equals one of the values. It takes linear time. */
  override containsValue(value: unknown): boolean {
    return this.#table.hasValue(present(value));
  }

  /** An old name of {@link containsValue}. It does not look at the keys. */
  contains(value: unknown): boolean {
    return this.containsValue(value);
  }

  /** Stores `value` under `key`. Returns the value that was there, or `null`. */
  override put(key: K, value: V): V | null {
    return this.#table.put(present(key), present(value), false);
  }

  override putIfAbsent(key: K, value: V): V | null {
    return this.#table.put(present(key), present(value), true);
  }

  override putAll(source: MapLike<K, V>): void {
    const entries = asMap(source);
    if (this.#table.allocated) this.#table.makeRoomFor(this.size() + entries.size());
    for (const [key, value] of entries) this.#table.put(nonNull(key), nonNull(value), false);
  }

  override remove(key: unknown): V | null;
  override remove(key: unknown, value: unknown): boolean;
  override remove(key: unknown, value?: unknown): V | null | boolean {
    const wanted = present(key);
    if (arguments.length < 2) return this.#table.replace(wanted, ANY_VALUE, null);
    return value != null && this.#table.replace(wanted, canonical(value), null) !== null;
  }

  override replace(key: K, value: V): V | null;
  override replace(key: K, expected: V, value: V): boolean;
  override replace(key: K, first: V, second?: V): V | null | boolean {
    if (arguments.length < 3) return this.#table.replace(present(key), ANY_VALUE, present(first));
    return this.#table.replace(present(key), present(first), present(second)) !== null;
  }

  /** Overwrites each value with what `replacer` makes of its key and it. If it changes that value itself, it is asked again. */
  override replaceAll(replacer: BiFunction<K, V, V>): void {
    const apply = toFunction(replacer, 'apply');
    visitAll(this.#table, ({ key, value }) => {
      let seen: V | null = value;
      while (seen != null && this.#table.replace(key, seen, present(apply(key, seen))) === null) seen = this.get(key);
    });
  }

  override computeIfAbsent(key: K, create: Function<K, V>): V;
  override computeIfAbsent(key: K, create: Function<K, V | null>): V | null;
  override computeIfAbsent(key: K, create: Function<K, V | null>): V | null {
    return this.#table.computeIfAbsent(present(key), toFunction(create, 'apply'));
  }

  override computeIfPresent(key: K, update: BiFunction<K, V, V | null>): V | null {
    return this.#table.computeIfPresent(present(key), toFunction(update, 'apply'));
  }

  override compute(key: K, update: BiFunction<K, V | null, V>): V;
  override compute(key: K, update: BiFunction<K, V | null, V | null>): V | null;
  override compute(key: K, update: BiFunction<K, V | null, V | null>): V | null {
    return this.#table.compute(present(key), toFunction(update, 'apply'));
  }

  override merge(key: K, value: V, combine: BiFunction<V, V, V>): V;
  override merge(key: K, value: V, combine: BiFunction<V, V, V | null>): V | null;
  override merge(key: K, value: V, combine: BiFunction<V, V, V | null>): V | null {
    return this.#table.merge(present(key), present(value), toFunction(combine, 'apply'));
  }

  override clear(): void {
    this.#table.clear();
  }

  /** A live view of the keys. Given a `mappedValue`, the view can also add keys, which get that value. */
  override keySet(mappedValue?: V): ConcurrentHashMap.KeySetView<K, V> {
    if (arguments.length > 0) return new views.KeySetView<K, V>(this, present(mappedValue));
    return (this.#keys ??= new views.KeySetView<K, V>(this, null));
  }

  override values(): Collection<V> {
    return (this.#values ??= new views.ConcurrentValues(this));
  }

  /** A live view of the entries. It can add as well as remove. */
  entrySet(): Set<Map.Entry<K, V>> {
    return (this.#entries ??= new views.ConcurrentEntries(this));
  }

  /** The keys, as an Enumeration. */
  keys(): Enumeration<K> {
    return new ConcurrentIterator<K, V, K>(this.#table, keyOf);
  }

  /** The values, as an Enumeration. */
  elements(): Enumeration<V> {
    return new ConcurrentIterator<K, V, V>(this.#table, valueOf);
  }

  /** Whether `other` is a Map, and each has all the entries of the other. */
  override equals(other: unknown): boolean {
    if (other === this) return true;
    if (!isA<Map<unknown, unknown>>(other, 'Map')) return false;
    for (const [key, value] of this) if (!areEqual(canonical(other.get(key)), value)) return false;
    for (const entry of other.entrySet()) if (!this.entrySet().contains(entry)) return false;
    return true;
  }

  /** Gives each key and its value to `action`. */
  override forEach(action: BiConsumer<K, V>): void;
  /** Gives each key and its value to `action`. */
  override forEach(threshold: LongLike, action: BiConsumer<K, V>): void;
  /** Gives `action` what `transformer` makes of each key and its value, unless that is `null`. */
  override forEach<U>(threshold: LongLike, transformer: BiFunction<K, V, U | null>, action: Consumer<U>): void;
  override forEach(first: unknown, ...callbacks: unknown[]): void {
    if (callbacks.length === 0) new Bulk(this.#table, 0).forEach([first]);
    else new Bulk(this.#table, first as LongLike).forEach(callbacks);
  }

  /** The first result other than `null` that `finder` gives for a key and its value, or `null`. */
  search<U>(threshold: LongLike, finder: BiFunction<K, V, U | null>): U | null {
    return new Bulk(this.#table, threshold).search(finder);
  }

  /** Combines what `transformer` makes of each key and its value, `null` left out. With no results it gives `null`. */
  reduce<U>(
    threshold: LongLike,
    transformer: BiFunction<K, V, U | null>,
    reducer: BiFunction<U, U, U | null>,
  ): U | null {
    return new Bulk(this.#table, threshold).reduce([transformer, reducer]) as U | null;
  }

  /** Starts from `basis`, and folds in the `int` that `transformer` makes of each key and its value. */
  reduceToInt(
    threshold: LongLike,
    transformer: ToIntBiFunction<K, V>,
    basis: number,
    reducer: IntBinaryOperator,
  ): number {
    return new Bulk(this.#table, threshold).toInt(transformer, basis, reducer);
  }

  /** Starts from `basis`, and folds in the `long` that `transformer` makes of each key and its value. */
  reduceToLong(
    threshold: LongLike,
    transformer: ToLongBiFunction<K, V>,
    basis: LongLike,
    reducer: LongBinaryOperator,
  ): bigint {
    return new Bulk(this.#table, threshold).toLong(transformer, basis, reducer);
  }

  /** Starts from `basis`, and folds in the `double` that `transformer` makes of each key and its value. */
  reduceToDouble(
    threshold: LongLike,
    transformer: ToDoubleBiFunction<K, V>,
    basis: number,
    reducer: DoubleBinaryOperator,
  ): number {
    return new Bulk(this.#table, threshold).toDouble(transformer, basis, reducer);
  }

  /** Gives each key to `action`. */
  forEachKey(threshold: LongLike, action: Consumer<K>): void;
  /** Gives `action` what `transformer` makes of each key, unless that is `null`. */
  forEachKey<U>(threshold: LongLike, transformer: Function<K, U | null>, action: Consumer<U>): void;
  forEachKey(threshold: LongLike, ...callbacks: unknown[]): void {
    new Bulk(this.#table, threshold, keyOf).forEach(callbacks);
  }

  /** The first result other than `null` that `finder` gives for a key, or `null`. */
  searchKeys<U>(threshold: LongLike, finder: Function<K, U | null>): U | null {
    return new Bulk(this.#table, threshold, keyOf).search(finder);
  }

  /** Combines the keys. With none it gives `null`. */
  reduceKeys(threshold: LongLike, reducer: BiFunction<K, K, K | null>): K | null;
  /** Combines what `transformer` makes of each key, `null` left out. With no results it gives `null`. */
  reduceKeys<U>(threshold: LongLike, transformer: Function<K, U | null>, reducer: BiFunction<U, U, U | null>): U | null;
  reduceKeys(threshold: LongLike, ...callbacks: unknown[]): unknown {
    return new Bulk(this.#table, threshold, keyOf).reduce(callbacks);
  }

  /** Starts from `basis`, and folds in the `int` that `transformer` makes of each key. */
  reduceKeysToInt(
    threshold: LongLike,
    transformer: ToIntFunction<K>,
    basis: number,
    reducer: IntBinaryOperator,
  ): number {
    return new Bulk(this.#table, threshold, keyOf).toInt(transformer, basis, reducer);
  }

  /** Starts from `basis`, and folds in the `long` that `transformer` makes of each key. */
  reduceKeysToLong(
    threshold: LongLike,
    transformer: ToLongFunction<K>,
    basis: LongLike,
    reducer: LongBinaryOperator,
  ): bigint {
    return new Bulk(this.#table, threshold, keyOf).toLong(transformer, basis, reducer);
  }

  /** Starts from `basis`, and folds in the `double` that `transformer` makes of each key. */
  reduceKeysToDouble(
    threshold: LongLike,
    transformer: ToDoubleFunction<K>,
    basis: number,
    reducer: DoubleBinaryOperator,
  ): number {
    return new Bulk(this.#table, threshold, keyOf).toDouble(transformer, basis, reducer);
  }

  /** Gives each value to `action`. */
  forEachValue(threshold: LongLike, action: Consumer<V>): void;
  /** Gives `action` what `transformer` makes of each value, unless that is `null`. */
  forEachValue<U>(threshold: LongLike, transformer: Function<V, U | null>, action: Consumer<U>): void;
  forEachValue(threshold: LongLike, ...callbacks: unknown[]): void {
    new Bulk(this.#table, threshold, valueOf).forEach(callbacks);
  }

  /** The first result other than `null` that `finder` gives for a value, or `null`. */
  searchValues<U>(threshold: LongLike, finder: Function<V, U | null>): U | null {
    return new Bulk(this.#table, threshold, valueOf).search(finder);
  }

  /** Combines the values. With none it gives `null`. */
  reduceValues(threshold: LongLike, reducer: BiFunction<V, V, V | null>): V | null;
  /** Combines what `transformer` makes of each value, `null` left out. With no results it gives `null`. */
  reduceValues<U>(
    threshold: LongLike,
    transformer: Function<V, U | null>,
    reducer: BiFunction<U, U, U | null>,
  ): U | null;
  reduceValues(threshold: LongLike, ...callbacks: unknown[]): unknown {
    return new Bulk(this.#table, threshold, valueOf).reduce(callbacks);
  }

  /** Starts from `basis`, and folds in the `int` that `transformer` makes of each value. */
  reduceValuesToInt(
    threshold: LongLike,
    transformer: ToIntFunction<V>,
    basis: number,
    reducer: IntBinaryOperator,
  ): number {
    return new Bulk(this.#table, threshold, valueOf).toInt(transformer, basis, reducer);
  }

  /** Starts from `basis`, and folds in the `long` that `transformer` makes of each value. */
  reduceValuesToLong(
    threshold: LongLike,
    transformer: ToLongFunction<V>,
    basis: LongLike,
    reducer: LongBinaryOperator,
  ): bigint {
    return new Bulk(this.#table, threshold, valueOf).toLong(transformer, basis, reducer);
  }

  /** Starts from `basis`, and folds in the `double` that `transformer` makes of each value. */
  reduceValuesToDouble(
    threshold: LongLike,
    transformer: ToDoubleFunction<V>,
    basis: number,
    reducer: DoubleBinaryOperator,
  ): number {
    return new Bulk(this.#table, threshold, valueOf).toDouble(transformer, basis, reducer);
  }

  /** Gives each entry to `action`. */
  forEachEntry(threshold: LongLike, action: Consumer<Map.Entry<K, V>>): void;
  /** Gives `action` what `transformer` makes of each entry, unless that is `null`. */
  forEachEntry<U>(threshold: LongLike, transformer: Function<Map.Entry<K, V>, U | null>, action: Consumer<U>): void;
  forEachEntry(threshold: LongLike, ...callbacks: unknown[]): void {
    new Bulk(this.#table, threshold, watchingEntryOf).forEach(callbacks);
  }

  /** The first result other than `null` that `finder` gives for an entry, or `null`. */
  searchEntries<U>(threshold: LongLike, finder: Function<Map.Entry<K, V>, U | null>): U | null {
    return new Bulk(this.#table, threshold, watchingEntryOf).search(finder);
  }

  /** Combines the entries. With none it gives `null`. */
  reduceEntries(
    threshold: LongLike,
    reducer: BiFunction<Map.Entry<K, V>, Map.Entry<K, V>, Map.Entry<K, V> | null>,
  ): Map.Entry<K, V> | null;
  /** Combines what `transformer` makes of each entry, `null` left out. With no results it gives `null`. */
  reduceEntries<U>(
    threshold: LongLike,
    transformer: Function<Map.Entry<K, V>, U | null>,
    reducer: BiFunction<U, U, U | null>,
  ): U | null;
  reduceEntries(threshold: LongLike, ...callbacks: unknown[]): unknown {
    return new Bulk(this.#table, threshold, watchingEntryOf).reduce(callbacks);
  }

  /** Starts from `basis`, and folds in the `int` that `transformer` makes of each entry. */
  reduceEntriesToInt(
    threshold: LongLike,
    transformer: ToIntFunction<Map.Entry<K, V>>,
    basis: number,
    reducer: IntBinaryOperator,
  ): number {
    return new Bulk(this.#table, threshold, watchingEntryOf).toInt(transformer, basis, reducer);
  }

  /** Starts from `basis`, and folds in the `long` that `transformer` makes of each entry. */
  reduceEntriesToLong(
    threshold: LongLike,
    transformer: ToLongFunction<Map.Entry<K, V>>,
    basis: LongLike,
    reducer: LongBinaryOperator,
  ): bigint {
    return new Bulk(this.#table, threshold, watchingEntryOf).toLong(transformer, basis, reducer);
  }

  /** Starts from `basis`, and folds in the `double` that `transformer` makes of each entry. */
  reduceEntriesToDouble(
    threshold: LongLike,
    transformer: ToDoubleFunction<Map.Entry<K, V>>,
    basis: number,
    reducer: DoubleBinaryOperator,
  ): number {
    return new Bulk(this.#table, threshold, watchingEntryOf).toDouble(transformer, basis, reducer);
  }
}

export declare namespace ConcurrentHashMap {
  /** The live keys of a ConcurrentHashMap. */
  type KeySetView<K, V> = views.KeySetView<K, V>;
}
