// What `LinkedHashMap.reversed()` returns. It passes each call on, with the two ends swapped.
import { AbstractMap } from '../../java/util/AbstractMap.js';
import type { BiFunction } from '../../java/util/function/BiFunction.js';
import type { BiConsumer } from '../../java/util/function/BiConsumer.js';
import type { Function } from '../../java/util/function/Function.js';
import type { Collection } from '../../java/util/Collection.js';
import type { Map } from '../../java/util/Map.js';
import type { SequencedCollection } from '../../java/util/SequencedCollection.js';
import type { SequencedMap } from '../../java/util/SequencedMap.js';
import type { SequencedSet } from '../../java/util/SequencedSet.js';
import type { Set } from '../../java/util/Set.js';
import { implement } from '../classes.js';
import type { MapLike } from '../map-arguments.js';
import { sequencedEntries, sequencedKeys, sequencedValues } from '../wrappers/sequenced-views.js';
import type { LinkedTable } from './LinkedTable.js';

/** A live view of a linked map, from its last entry to its first. */
export class ReversedMap<K, V> extends AbstractMap<K, V> implements SequencedMap<K, V> {
  static {
    implement(this, 'SequencedMap');
  }

  readonly #base: SequencedMap<K, V>;
  readonly #table: LinkedTable<K, V>;

  constructor(base: SequencedMap<K, V>, table: LinkedTable<K, V>) {
    super();
    this.#base = base;
    this.#table = table;
  }

  override size(): number {
    return this.#base.size();
  }

  override containsKey(key: unknown): boolean {
    return this.#base.containsKey(key);
  }

  override containsValue(value: unknown): boolean {
    return this.#base.containsValue(value);
  }

  override get(key: unknown): V | null {
    return this.#base.get(key);
  }

  override getOrDefault(key: unknown, fallback: V | null): V {
    return this.#base.getOrDefault(key, fallback) as V;
  }

  override put(key: K, value: V): V | null {
    return this.#base.put(key, value);
  }

  override putAll(source: MapLike<K, V>): void {
    this.#base.putAll(source);
  }

  override putIfAbsent(key: K, value: V): V | null {
    return this.#base.putIfAbsent(key, value);
  }

  override computeIfAbsent(key: K, create: Function<K, V | null>): V {
    return this.#base.computeIfAbsent(key, create) as V;
  }

  override computeIfPresent(key: K, update: BiFunction<K, V, V | null>): V | null {
    return this.#base.computeIfPresent(key, update);
  }

  override compute(key: K, update: BiFunction<K, V | null, V | null>): V {
    return this.#base.compute(key, update) as V;
  }

  override merge(key: K, value: V, combine: BiFunction<V, V, V | null>): V {
    return this.#base.merge(key, value, combine) as V;
  }

  override clear(): void {
    this.#base.clear();
  }

  override equals(other: unknown): boolean {
    return this.#base.equals(other);
  }

  override remove(key: unknown): V | null;
  override remove(key: unknown, value: unknown): boolean;
  override remove(...args: unknown[]): V | null | boolean {
    return this.#base.remove(...(args as [unknown]));
  }

  override replace(key: K, value: V): V | null;
  override replace(key: K, expected: V, value: V): boolean;
  override replace(...args: unknown[]): V | null | boolean {
    return this.#base.replace(...(args as [K, V]));
  }

  override forEach(action: BiConsumer<K, V>): void {
    this.#table.forEachMapping(action, true);
  }

  override replaceAll(replacer: BiFunction<K, V, V>): void {
    this.#table.replaceAll(replacer, true);
  }

  override keySet(): Set<K> {
    return this.#base.sequencedKeySet().reversed();
  }

  override values(): Collection<V> {
    return this.#base.sequencedValues().reversed();
  }

  entrySet(): Set<Map.Entry<K, V>> {
    return this.#base.sequencedEntrySet().reversed();
  }

  sequencedKeySet(): SequencedSet<K> {
    return sequencedKeys(this);
  }

  sequencedValues(): SequencedCollection<V> {
    return sequencedValues<K, V>(this);
  }

  sequencedEntrySet(): SequencedSet<Map.Entry<K, V>> {
    return sequencedEntries<K, V>(this);
  }

  firstEntry(): Map.Entry<K, V> | null {
    return this.#base.lastEntry();
  }

  lastEntry(): Map.Entry<K, V> | null {
    return this.#base.firstEntry();
  }

  pollFirstEntry(): Map.Entry<K, V> | null {
    return this.#base.pollLastEntry();
  }

  pollLastEntry(): Map.Entry<K, V> | null {
    return this.#base.pollFirstEntry();
  }

  putFirst(key: K, value: V): V | null {
    return this.#base.putLast(key, value);
  }

  putLast(key: K, value: V): V | null {
    return this.#base.putFirst(key, value);
  }

  reversed(): SequencedMap<K, V> {
    return this.#base;
  }
}
