// The keys, the values and the entries of a ConcurrentHashMap.
import { AbstractCollection } from '../../java/util/AbstractCollection.js';
import { AbstractSet } from '../../java/util/AbstractSet.js';
import type { ConcurrentHashMap } from '../../java/util/concurrent/ConcurrentHashMap.js';
import type { Consumer } from '../../java/util/function/Consumer.js';
import type { Predicate } from '../../java/util/function/Predicate.js';
import type { Iterator } from '../../java/util/Iterator.js';
import type { Map } from '../../java/util/Map.js';
import type { Spliterator } from '../../java/util/Spliterator.js';
import { nonNull, toFunction } from '../arguments.js';
import { DISTINCT } from '../characteristics.js';
import { declareClass, implement, isA } from '../classes.js';
import { asCollection, type CollectionLike } from '../collection-arguments.js';
import { removeEach, removeEachOf } from '../CollectionBase.js';
import { areEqual, canonical } from '../equality.js';
import { unsupported } from '../iteration.js';
import { isEntry, SimpleEntry, SimpleImmutableEntry, toEntry } from '../maps/entries.js';
import { ConcurrentCursor, ConcurrentIterator, ConcurrentSpliterator, visitAll } from './concurrent-traversal.js';
import type { ConcurrentTable } from './ConcurrentTable.js';
import { keyOf, valueOf, type HashNode, type Show } from './HashNode.js';
import { TABLE } from './hooks.js';
import { NodeEntry } from './table-views.js';

/** Shows an entry that only reads. */
function snapshotOf<K, V>(node: HashNode<K, V>): Map.Entry<K, V> {
  return new SimpleImmutableEntry(node.key, node.value);
}

class WatchingEntry<K, V> extends NodeEntry<K, V> {
  override setValue(): V {
    return unsupported();
  }
}

/** Shows an entry that follows its node and cannot write, as the JDK's bulk operations are observed to. */
export function watchingEntryOf<K, V>(node: HashNode<K, V>): Map.Entry<K, V> {
  return new WatchingEntry(node);
}

/** An entry that does not follow the map, but writes to it, even if that brings a removed key back. */
class WritingEntry<K, V> extends SimpleEntry<K, V> {
  readonly #map: Map<K, V>;

  constructor(map: Map<K, V>, node: HashNode<K, V>) {
    super(node.key, node.value);
    this.#map = map;
  }

  override setValue(value: V): V {
    const previous = super.setValue(nonNull(value));
    this.#map.put(this.getKey(), value);
    return previous;
  }
}

/** Removes each mapping that passes `filter` and still has the value that was tested. */
function removeUnchanged<K, V, E>(table: ConcurrentTable<K, V>, show: Show<K, V, E>, filter: Predicate<E>): boolean {
  const test = toFunction(filter, 'test');
  let changed = false;
  visitAll(table, (node) => {
    const { value } = node;
    if (test(show(node)) && table.replace(node.key, value, null) !== null) changed = true;
  });
  return changed;
}

function forEachShown<K, V, E>(table: ConcurrentTable<K, V>, show: Show<K, V, E>, action: Consumer<E>): void {
  const accept = toFunction(action, 'accept');
  visitAll(table, (node) => accept(show(node)));
}

/** Observed: `contains` refuses null, but `containsAll` says false. */
function containsEach(view: AbstractCollection<unknown>, other: CollectionLike<unknown>): boolean {
  for (const element of asCollection(other)) if (element === null || !view.contains(element)) return false;
  return true;
}

/** What the key set and the entry set share. */
export abstract class ConcurrentSetView<K, V, E> extends AbstractSet<E> {
  static {
    implement(this, 'Serializable');
  }

  readonly #map: ConcurrentHashMap<K, V>;
  readonly #show: Show<K, V, E>;

  constructor(map: ConcurrentHashMap<K, V>, show: Show<K, V, E>) {
    super();
    this.#map = map;
    this.#show = show;
  }

  /** The map behind this view. */
  getMap(): ConcurrentHashMap<K, V> {
    return this.#map;
  }

  size(): number {
    return this.#map.size();
  }

  /** An iterator that never fails on a change. It gives each element that stays once, and may give new ones. */
  iterator(): Iterator<E> {
    return new ConcurrentIterator(this.#map[TABLE], this.#show);
  }

  override clear(): void {
    this.#map.clear();
  }

  override forEach(action: Consumer<E>): void {
    forEachShown(this.#map[TABLE], this.#show, action);
  }

  override spliterator(): Spliterator<E> {
    const table = this.#map[TABLE];
    return new ConcurrentSpliterator(new ConcurrentCursor(table), this.#show, table.size, DISTINCT);
  }

  override containsAll(other: CollectionLike<unknown>): boolean {
    return containsEach(this, other);
  }

  /** Removes each element of `other`. Only a Set that is larger than the table is asked what it contains instead. */
  override removeAll(other: CollectionLike<unknown>): boolean {
    const unwanted = asCollection(other);
    const table = this.#map[TABLE];
    if (!table.allocated) return false;
    if (isA(other as unknown, 'Set') && unwanted.size() > table.bins.length)
      return removeEach(this.iterator(), (element) => unwanted.contains(element));
    return removeEachOf(this, unwanted);
  }

  /** Whether `other` is a Set, and each contains all of the other. */
  override equals(other: unknown): boolean {
    return (
      other === this || (isA<AbstractSet<unknown>>(other, 'Set') && this.containsAll(other) && other.containsAll(this))
    );
  }
}

/**
 * The live keys of a ConcurrentHashMap. It can add keys if it was given a value for them, as by `newKeySet()` or
 * `keySet(value)`. It refuses `null` with a NullPointerException.
 */
export class KeySetView<K, V> extends ConcurrentSetView<K, V, K> {
  static {
    declareClass(this, 'java.util.concurrent.ConcurrentHashMap$KeySetView');
  }

  readonly #value: V | null;

  /** @internal */
  constructor(map: ConcurrentHashMap<K, V>, value: V | null) {
    super(map, keyOf);
    this.#value = value;
  }

  /** The value that added keys get, or `null` if this view cannot add. */
  getMappedValue(): V | null {
    return this.#value;
  }

  override contains(key: unknown): boolean {
    return this.getMap().containsKey(key);
  }

  override remove(key: unknown): boolean {
    return this.getMap().remove(key) != null;
  }

  /**
   * Adds `key` with the mapped value, unless it has an entry. Returns whether it did.
   * @throws UnsupportedOperationException if there is no mapped value.
   */
  override add(key: K): boolean {
    const value = this.#value ?? unsupported();
    return this.getMap()[TABLE].put(nonNull(canonical(key)), value, true) === null;
  }

  override addAll(keys: CollectionLike<K>): boolean {
    return this.#value === null ? unsupported() : super.addAll(keys);
  }
}

/** The live entries. */
export class ConcurrentEntries<K, V> extends ConcurrentSetView<K, V, Map.Entry<K, V>> {
  constructor(map: ConcurrentHashMap<K, V>) {
    super(map, (node) => new WritingEntry(map, node));
  }

  override contains(entry: unknown): boolean {
    if (!isEntry(entry) || entry.getKey() == null) return false;
    const value = this.getMap().get(entry.getKey());
    return value != null && areEqual(canonical(entry.getValue()), value);
  }

  override remove(entry: unknown): boolean {
    return isEntry(entry) && entry.getKey() != null && this.getMap().remove(entry.getKey(), entry.getValue());
  }

  override add(entry: Map.Entry<K, V>): boolean {
    const key = nonNull(canonical(toEntry<K, V>(entry).getKey()));
    return this.getMap()[TABLE].put(key, nonNull(canonical(entry.getValue())), false) === null;
  }

  override removeIf(filter: Predicate<Map.Entry<K, V>>): boolean {
    return removeUnchanged(this.getMap()[TABLE], snapshotOf, filter);
  }
}

/** The live values. */
export class ConcurrentValues<K, V> extends AbstractCollection<V> {
  static {
    implement(this, 'Serializable');
  }

  readonly #map: ConcurrentHashMap<K, V>;

  constructor(map: ConcurrentHashMap<K, V>) {
    super();
    this.#map = map;
  }

  iterator(): Iterator<V> {
    return new ConcurrentIterator<K, V, V>(this.#map[TABLE], valueOf);
  }

  size(): number {
    return this.#map[TABLE].size;
  }

  override addAll(): never {
    return unsupported();
  }

  override contains(value: unknown): boolean {
    return this.#map.containsValue(value);
  }

  override containsAll(other: CollectionLike<unknown>): boolean {
    return containsEach(this, other);
  }

  override removeIf(filter: Predicate<V>): boolean {
    return removeUnchanged<K, V, V>(this.#map[TABLE], valueOf, filter);
  }

  override clear(): void {
    this.#map.clear();
  }

  override forEach(action: Consumer<V>): void {
    forEachShown<K, V, V>(this.#map[TABLE], valueOf, action);
  }

  override spliterator(): Spliterator<V> {
    const table = this.#map[TABLE];
    return new ConcurrentSpliterator<K, V, V>(new ConcurrentCursor(table), valueOf, table.size, 0);
  }
}
