// The keys, the values and the entries of a map on a FailFastTable.
import { AbstractCollection } from '../../java/util/AbstractCollection.js';
import { AbstractSet } from '../../java/util/AbstractSet.js';
import type { Consumer } from '../../java/util/function/Consumer.js';
import type { Iterator } from '../../java/util/Iterator.js';
import type { Map } from '../../java/util/Map.js';
import type { Spliterator } from '../../java/util/Spliterator.js';
import { toFunction } from '../arguments.js';
import { DISTINCT } from '../characteristics.js';
import { canonical } from '../equality.js';
import { HeldEntry, isEntry } from '../maps/entries.js';
import { FailFastIterator } from './fail-fast-traversal.js';
import type { FailFastTable } from './FailFastTable.js';
import { keyOf, valueOf, type HashNode, type Show } from './HashNode.js';

/** An entry that reads and writes a node. */
export class NodeEntry<K, V> extends HeldEntry<K, V> {
  readonly #node: HashNode<K, V>;

  constructor(node: HashNode<K, V>) {
    super(node.key, node.value);
    this.#node = node;
  }

  override getValue(): V {
    return this.#node.value;
  }

  setValue(value: V): V {
    const previous = this.#node.value;
    this.#node.value = canonical(value);
    return previous;
  }
}

/** Shows a live entry. */
export function entryOf<K, V>(node: HashNode<K, V>): Map.Entry<K, V> {
  return new NodeEntry(node);
}

/** What a view looks at, in which direction, and what it shows of each node. */
export class Projection<K, V, E> {
  constructor(
    readonly map: Map<K, V>,
    readonly table: FailFastTable<K, V>,
    readonly show: Show<K, V, E>,
    readonly reversed = false,
  ) {}

  iterator(): Iterator<E> {
    return new FailFastIterator(this.table, this.show, this.reversed);
  }

  forEach(action: Consumer<E>): void {
    const accept = toFunction(action, 'accept');
    this.table.forEach((node) => accept(this.show(node)), this.reversed);
  }

  /** Whether a node shows as `element`. Keys and values are asked of the map, whose subclass may have its own rules. */
  contains(element: unknown): boolean {
    const show: unknown = this.show;
    if (show === keyOf) return this.map.containsKey(element);
    return show === valueOf ? this.map.containsValue(element) : this.nodeFor(element) !== undefined;
  }

  /** The node of an element of the key set or the entry set. */
  nodeFor(element: unknown): HashNode<K, V> | undefined {
    if ((this.show as unknown) === keyOf) return this.table.get(canonical(element));
    if (!isEntry(element)) return undefined;
    const node = this.table.get(canonical(element.getKey()));
    return node && this.table.matches(node.value, canonical(element.getValue())) ? node : undefined;
  }
}

/** The live keys or entries of a map. */
export class TableSet<K, V, E> extends AbstractSet<E> {
  readonly #source: Projection<K, V, E>;

  constructor(source: Projection<K, V, E>) {
    super();
    this.#source = source;
  }

  iterator(): Iterator<E> {
    return this.#source.iterator();
  }

  size(): number {
    return this.#source.table.size;
  }

  override contains(element: unknown): boolean {
    return this.#source.contains(element);
  }

  override remove(element: unknown): boolean {
    const node = this.#source.nodeFor(element);
    if (node) this.#source.table.remove(node);
    return node !== undefined;
  }

  override clear(): void {
    this.#source.map.clear();
  }

  override forEach(action: Consumer<E>): void {
    this.#source.forEach(action);
  }

  override spliterator(): Spliterator<E> {
    return this.#source.table.spliterator(this.#source.show, DISTINCT);
  }
}

/** The live values of a map. */
export class TableValues<K, V> extends AbstractCollection<V> {
  readonly #values: Projection<K, V, V>;

  constructor(values: Projection<K, V, V>) {
    super();
    this.#values = values;
  }

  size(): number {
    return this.#values.table.size;
  }

  iterator(): Iterator<V> {
    return this.#values.iterator();
  }

  override contains(value: unknown): boolean {
    return this.#values.contains(value);
  }

  override forEach(action: Consumer<V>): void {
    this.#values.forEach(action);
  }

  override clear(): void {
    this.#values.map.clear();
  }

  override spliterator(): Spliterator<V> {
    return this.#values.table.spliterator(this.#values.show, 0);
  }
}
