// The keys, the values and the entries of a sorted map, or of a view of one.
import { AbstractSet } from '../../java/util/AbstractSet.js';
import type { Iterator } from '../../java/util/Iterator.js';
import type { Map } from '../../java/util/Map.js';
import type { NavigableMap } from '../../java/util/NavigableMap.js';
import type { NavigableSet } from '../../java/util/NavigableSet.js';
import type { Spliterator } from '../../java/util/Spliterator.js';
import { areEqual, canonical } from '../equality.js';
import { unsupported } from '../iteration.js';
import { isEntry } from '../maps/entries.js';
import { ValuesView } from '../maps/views.js';
import { keyOf } from './iterators.js';
import type { Scope } from './Rules.js';
import { SET_OVER, SortedSetBase } from './SortedSetBase.js';
import type { Node } from './Tree.js';

function valueOf<V>(_node: Node<unknown, V>, value: V): V {
  return value;
}

export class SortedKeys<K, V> extends SortedSetBase<K> {
  readonly #scope: Scope<K, V>;

  constructor(scope: Scope<K, V>) {
    // Only `add` would store a value.
    super(scope.map as NavigableMap<K, unknown> as NavigableMap<K, boolean>);
    this.#scope = scope;
  }

  [SET_OVER](map: NavigableMap<K, boolean>): NavigableSet<K> {
    return map.navigableKeySet();
  }

  override iterator(): Iterator<K> {
    return this.#scope.rules.iterator(this.#scope, keyOf);
  }

  override spliterator(): Spliterator<K> {
    return this.#scope.rules.spliterator(this.#scope, 'keys', keyOf);
  }

  override add(_key: K): boolean {
    return unsupported();
  }

  override remove(key: unknown): boolean {
    // The result of the map's `remove` cannot tell a null value from none.
    const { tree } = this.#scope.range;
    const { size } = tree;
    this.#scope.map.remove(key);
    return tree.size !== size;
  }
}

export class SortedValues<K, V> extends ValuesView<V> {
  readonly #scope: Scope<K, V>;

  constructor(scope: Scope<K, V>) {
    super(scope.map);
    this.#scope = scope;
  }

  override iterator(): Iterator<V> {
    return this.#scope.rules.iterator(this.#scope, valueOf);
  }

  override spliterator(): Spliterator<V> {
    return this.#scope.rules.spliterator(this.#scope, 'values', valueOf);
  }
}

export class SortedEntries<K, V> extends AbstractSet<Map.Entry<K, V>> {
  readonly #scope: Scope<K, V>;

  constructor(scope: Scope<K, V>) {
    super();
    this.#scope = scope;
  }

  iterator(): Iterator<Map.Entry<K, V>> {
    return this.#scope.rules.iterator(this.#scope, this.#scope.rules.entryOf);
  }

  override spliterator(): Spliterator<Map.Entry<K, V>> {
    return this.#scope.rules.spliterator(this.#scope, 'entries', this.#scope.rules.entryOf);
  }

  size(): number {
    return this.#scope.map.size();
  }

  override isEmpty(): boolean {
    return this.#scope.map.isEmpty();
  }

  override contains(entry: unknown): boolean {
    if (!isEntry(entry)) return false;
    const { map } = this.#scope;
    const value = map.get(entry.getKey());
    return areEqual(value, canonical(entry.getValue())) && (value !== null || map.containsKey(entry.getKey()));
  }

  override remove(entry: unknown): boolean {
    return isEntry(entry) && this.#scope.map.remove(entry.getKey(), entry.getValue());
  }

  override clear(): void {
    this.#scope.map.clear();
  }
}
