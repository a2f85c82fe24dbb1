// Java's arguments and results over a FailFastTable, which holds the rules for growth and order.
import { nonNull, toFunction } from '../../internal/arguments.js';
import { cloneObject, declareClass } from '../../internal/classes.js';
import { areEqual, canonical } from '../../internal/equality.js';
import { FailFastTable } from '../../internal/hash-table/FailFastTable.js';
import { keyOf, valueOf } from '../../internal/hash-table/HashNode.js';
import { FILL_CLONE, NEW_TABLE, TABLE } from '../../internal/hash-table/hooks.js';
import { capacityFor, configure, isCapacity } from '../../internal/hash-table/sizing.js';
import { entryOf, Projection, TableSet, TableValues } from '../../internal/hash-table/table-views.js';
import { asMap, type MapLike } from '../../internal/map-arguments.js';
import { AbstractMap } from './AbstractMap.js';
import type { Collection } from './Collection.js';
import type { BiConsumer } from './function/BiConsumer.js';
import type { BiFunction } from './function/BiFunction.js';
import type { Function } from './function/Function.js';
import type { Map } from './Map.js';
import type { Set } from './Set.js';

/**
 * A map that finds keys by their `hashCode` and `equals`, in constant time on average, and iterates in the order of the
 * JDK's. It takes `null` as a key and as a value. Adding or removing an entry during a traversal, or from the callback
 * of `compute` and its kin, ends in a ConcurrentModificationException.
 *
 * @example
 * ```ts
 * import { HashMap } from 'juc-ts';
 *
 * const counts = new HashMap<string, number>();
 * for (const word of ['b', 'a', 'b']) counts.merge(word, 1, (sum, one) => sum + one);
 * counts.toString(); // '{a=1, b=2}'
 * ```
 */
export class HashMap<K, V> extends AbstractMap<K, V> {
  static {
    declareClass(this, 'java.util.HashMap', 'Cloneable', 'Serializable');
  }

  readonly #table = this[NEW_TABLE]();
  #keys: Set<K> | undefined;
  #values: Collection<V> | undefined;
  #entries: Set<Map.Entry<K, V>> | undefined;

  /**
   * An empty map with `capacity` bins, by default 16, which doubles them when it has more than `loadFactor` entries for
   * each, by default 0.75. Both bear on the iteration order.
   * @throws IllegalArgumentException if `capacity` is negative or `loadFactor` is not positive.
   */
  constructor(capacity?: number, loadFactor?: number);
  /** A map with the entries of `source`. */
  constructor(source: MapLike<K, V>);
  constructor(first?: number | MapLike<K, V>, loadFactor?: number) {
    super();
    if (isCapacity(first)) configure(this.#table, first, loadFactor);
    else if (first !== undefined) this.#table.putAll(asMap(first));
  }

  /**
   * An empty map that takes `count` entries without growing.
   * @throws IllegalArgumentException if `count` is negative.
   */
  static newHashMap<K, V>(count: number): HashMap<K, V> {
    return new HashMap(capacityFor(count, 'mappings'));
  }

  /** @internal */
  [NEW_TABLE](): FailFastTable<K, V> {
    return new FailFastTable();
  }

  /** @internal */
  get [TABLE](): FailFastTable<K, V> {
    return this.#table;
  }

  override size(): number {
    return this.#table.size;
  }

  override isEmpty(): boolean {
    return this.#table.size === 0;
  }

  override containsKey(key: unknown): boolean {
    return this.#table.get(canonical(key)) !== undefined;
  }

  /** Whether `value` equals one of the values. It takes linear time. */
  override containsValue(value: unknown): boolean {
    return this.#table.hasValue(canonical(value));
  }

  override get(key: unknown): V | null {
    return this.#read(key, null);
  }

  override getOrDefault(key: unknown, fallback: V): V;
  override getOrDefault(key: unknown, fallback: V | null): V | null;
  override getOrDefault(key: unknown, fallback: V | null): V | null {
    return this.#read(key, canonical(fallback));
  }

  #read(key: unknown, fallback: V | null): V | null {
    const node = this.#table.get(canonical(key));
    if (node === undefined) return fallback;
    this.#table.touch(node);
    return node.value;
  }

  /** Stores `value` under `key`. Returns the value that was there, or `null`. */
  override put(key: K, value: V): V | null {
    return this.#table.put(canonical(key), canonical(value), false);
  }

  override putAll(source: MapLike<K, V>): void {
    this.#table.putAll(asMap(source));
  }

  override putIfAbsent(key: K, value: V): V | null {
    return this.#table.put(canonical(key), canonical(value), true);
  }

  override remove(key: unknown): V | null;
  override remove(key: unknown, value: unknown): boolean;
  override remove(key: unknown, value?: unknown): V | null | boolean {
    const node = this.#table.get(canonical(key));
    const conditional = arguments.length > 1;
    if (!node || (conditional && !areEqual(canonical(value), node.value))) return conditional ? false : null;
    this.#table.remove(node);
    return conditional || node.value;
  }

  override replace(key: K, value: V): V | null;
  override replace(key: K, expected: V, value: V): boolean;
  override replace(key: K, first: V, second?: V): V | null | boolean {
    const node = this.#table.get(canonical(key));
    const conditional = arguments.length > 2;
    if (!node || (conditional && !areEqual(node.value, canonical(first)))) return conditional ? false : null;
    const previous = node.value;
    node.value = canonical(conditional ? (second as V) : first);
    this.#table.touch(node);
    return conditional || previous;
  }

  override replaceAll(replacer: BiFunction<K, V, V>): void {
    this.#table.replaceAll(replacer);
  }

  override computeIfAbsent(key: K, create: Function<K, V>): V;
  override computeIfAbsent(key: K, create: Function<K, V | null>): V | null;
  override computeIfAbsent(key: K, create: Function<K, V | null>): V | null {
    const apply = toFunction(create, 'apply');
    const table = this.#table;
    const stored = canonical(key);
    const hash = table.hashFor(stored);
    const node = table.prepare(hash, stored);
    const { changes } = table;
    const value = node?.value ?? canonical(apply(stored));
    table.checkUnchanged(changes);
    return value === null ? null : table.commit(hash, stored, node, value);
  }

  override computeIfPresent(key: K, update: BiFunction<K, V, V | null>): V | null {
    const apply = toFunction(update, 'apply');
    const stored = canonical(key);
    const node = this.#table.get(stored);
    if (node?.value == null) return null;
    return this.#table.commit(node.hash, stored, node, this.#callBack(apply, stored, node.value));
  }

  override compute(key: K, update: BiFunction<K, V | null, V>): V;
  override compute(key: K, update: BiFunction<K, V | null, V | null>): V | null;
  override compute(key: K, update: BiFunction<K, V | null, V | null>): V | null {
    const apply = toFunction(update, 'apply');
    const stored = canonical(key);
    const hash = this.#table.hashFor(stored);
    const node = this.#table.prepare(hash, stored);
    return this.#table.commit(hash, stored, node, this.#callBack(apply, stored, node?.value ?? null));
  }

  override merge(key: K, value: V, combine: BiFunction<V, V, V>): V;
  override merge(key: K, value: V, combine: BiFunction<V, V, V | null>): V | null;
  override merge(key: K, value: V, combine: BiFunction<V, V, V | null>): V | null {
    const given = nonNull(canonical(value));
    const apply = toFunction(combine, 'apply');
    const stored = canonical(key);
    const hash = this.#table.hashFor(stored);
    const node = this.#table.prepare(hash, stored);
    const merged = node?.value == null ? given : this.#callBack<V, V>(apply, node.value, given);
    return this.#table.commit(hash, stored, node, merged);
  }

  /** Runs a callback that must neither add nor remove an entry. */
  #callBack<A, B>(apply: (first: A, second: B) => V | null, first: A, second: B): V | null {
    const { changes } = this.#table;
    const result = canonical(apply(first, second));
    this.#table.checkUnchanged(changes);
    return result;
  }

  /** Removes every entry, in time proportional to the capacity, which stays. */
  override clear(): void {
    this.#table.clear();
  }

  override keySet(): Set<K> {
    return (this.#keys ??= new TableSet(new Projection<K, V, K>(this, this.#table, keyOf)));
  }

  override values(): Collection<V> {
    return (this.#values ??= new TableValues(new Projection<K, V, V>(this, this.#table, valueOf)));
  }

  entrySet(): Set<Map.Entry<K, V>> {
    return (this.#entries ??= new TableSet(new Projection(this, this.#table, entryOf<K, V>)));
  }

  override forEach(action: BiConsumer<K, V>): void {
    this.#table.forEachMapping(action);
  }

  /** A map of the same class with the same keys and values, which are not copied. It is sized afresh. */
  override clone(): this {
    return this[FILL_CLONE](cloneObject(this, HashMap));
  }

  /** @internal */
  [FILL_CLONE](copy: this): this {
    copy.#table.loadFactor = this.#table.loadFactor;
    copy.#table.putAll(asMap(this));
    return copy;
  }
}
