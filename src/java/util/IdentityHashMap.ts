// An IdentityTable under AbstractMap, whose `compute` and its kin do not watch for changes; nor do the JDK's here.
import { toFunction, toInt } from '../../internal/arguments.js';
import { cloneObject, declareClass, isA } from '../../internal/classes.js';
import { canonical, isSame } from '../../internal/equality.js';
import { keyOf, valueOf, type HashNode } from '../../internal/hash-table/HashNode.js';
import {
  IdentityEntry,
  IdentityKeys,
  IdentitySet,
  IdentityTable,
  IdentityValues,
} from '../../internal/hash-table/identity.js';
import { isCapacity } from '../../internal/hash-table/sizing.js';
import { Projection } from '../../internal/hash-table/table-views.js';
import type { MapLike } from '../../internal/map-arguments.js';
import { IllegalArgumentException } from '../lang/IllegalArgumentException.js';
import { AbstractMap } from './AbstractMap.js';
import type { Collection } from './Collection.js';
import type { BiConsumer } from './function/BiConsumer.js';
import type { BiFunction } from './function/BiFunction.js';
import type { Map } from './Map.js';
import type { Set } from './Set.js';

/**
 * A map that compares keys and values by identity, and never calls their `equals` or `hashCode`. JavaScript's strings and
 * numbers have no identity, so equal ones are the same key. It takes `null`, has no defined order, and its iterators
 * throw ConcurrentModificationException after a change that they did not make.
 */
export class IdentityHashMap<K, V> extends AbstractMap<K, V> {
  static {
    declareClass(this, 'java.util.IdentityHashMap', 'Cloneable', 'Serializable');
  }

  readonly #table = new IdentityTable<K, V>();
  readonly #keys = new Projection<K, V, K>(this, this.#table, keyOf);
  #keySet: Set<K> | undefined;
  #values: Collection<V> | undefined;
  #entries: Set<Map.Entry<K, V>> | undefined;

  /**
   * An empty map. It grows as needed, whatever size is expected.
   * @throws IllegalArgumentException if `expectedSize` is negative.
   */
  constructor(expectedSize?: number);
  /** A map with the entries of `source`. */
  constructor(source: MapLike<K, V>);
  constructor(first: number | MapLike<K, V> = 0) {
    super();
    if (!isCapacity(first)) this.putAll(first);
    else if (toInt(first) < 0) throw new IllegalArgumentException(`expectedMaxSize is negative: ${first}`);
  }

  override size(): number {
    return this.#table.size;
  }

  override containsKey(key: unknown): boolean {
    return this.#keys.nodeFor(key) !== undefined;
  }

  /** Whether this very `value` is stored. It takes linear time. */
  override containsValue(value: unknown): boolean {
    return this.#table.hasValue(canonical(value));
  }

  override get(key: unknown): V | null {
    return this.#keys.nodeFor(key)?.value ?? null;
  }

  /** Stores `value` under this very `key`. Returns the value that was there, or `null`. */
  override put(key: K, value: V): V | null {
    return this.#table.put(canonical(key), canonical(value), false);
  }

  #nodeWith(key: unknown, value: unknown): HashNode<K, V> | undefined {
    const node = this.#keys.nodeFor(key);
    return node && isSame(node.value, canonical(value)) ? node : undefined;
  }

  /** Removes the entry of this very `key`. Returns its value, or `null`. */
  override remove(key: unknown): V | null;
  /** Removes the entry of `key` if it has this very `value`. Returns whether it did. */
  override remove(key: unknown, value: unknown): boolean;
  override remove(key: unknown, value?: unknown): V | null | boolean {
    const conditional = arguments.length > 1;
    const node = conditional ? this.#nodeWith(key, value) : this.#keys.nodeFor(key);
    if (node) this.#table.remove(node);
    return conditional ? node !== undefined : (node?.value ?? null);
  }

  /** Stores `value` if this very `key` has an entry. Returns the value that was there, or `null`. */
  override replace(key: K, value: V): V | null;
  /** Stores `value` if `key` has the very value `expected`. Returns whether it did. */
  override replace(key: K, expected: V, value: V): boolean;
  override replace(key: K, first: V, second?: V): V | null | boolean {
    if (arguments.length < 3) return super.replace(key, first);
    const node = this.#nodeWith(key, first);
    if (node) node.value = canonical(second as V);
    return node !== undefined;
  }

  override replaceAll(replacer: BiFunction<K, V, V>): void {
    const apply = toFunction(replacer, 'apply');
    this.#visit((node) => (node.value = canonical(apply(node.key, node.value))));
  }

  override forEach(action: BiConsumer<K, V>): void {
    const accept = toFunction(action, 'accept');
    this.#visit((node) => accept(node.key, node.value));
  }

  // Observed: unlike HashMap, it stops at the first visit that makes a change.
  #visit(visit: (node: HashNode<K, V>) => void): void {
    const { changes } = this.#table;
    this.#table.forEach((node) => {
      visit(node);
      this.#table.checkUnchanged(changes);
    });
  }

  override clear(): void {
    this.#table.clear();
  }

  override keySet(): Set<K> {
    return (this.#keySet ??= new IdentityKeys(this.#keys));
  }

  override values(): Collection<V> {
    return (this.#values ??= new IdentityValues(new Projection<K, V, V>(this, this.#table, valueOf)));
  }

  entrySet(): Set<Map.Entry<K, V>> {
    const show = (node: HashNode<K, V>): Map.Entry<K, V> => new IdentityEntry(node);
    return (this.#entries ??= new IdentitySet(new Projection(this, this.#table, show)));
  }

  /** Whether `other` is a Map of the same size whose very keys and values are here. */
  override equals(other: unknown): boolean {
    return isA<Map<unknown, unknown>>(other, 'Map') && this.entrySet().equals(other.entrySet());
  }

  /** A map of the same class with the same keys and values, which are not copied. */
  override clone(): this {
    const copy = cloneObject(this, IdentityHashMap);
    this.#table.forEach((node) => copy.#table.put(node.key, node.value, false));
    return copy;
  }
}
