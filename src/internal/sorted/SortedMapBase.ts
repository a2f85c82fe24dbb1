// All of NavigableMap that goes by order, for every sorted map and every view of one. A map is a Range with Rules.
import { AbstractMap } from '../../java/util/AbstractMap.js';
import type { Collection } from '../../java/util/Collection.js';
import type { Comparator } from '../../java/util/Comparator.js';
import type { Map } from '../../java/util/Map.js';
import type { NavigableMap } from '../../java/util/NavigableMap.js';
import type { NavigableSet } from '../../java/util/NavigableSet.js';
import { NoSuchElementException } from '../../java/util/NoSuchElementException.js';
import type { SequencedCollection } from '../../java/util/SequencedCollection.js';
import type { SequencedSet } from '../../java/util/SequencedSet.js';
import type { Set } from '../../java/util/Set.js';
import { wrongArgument } from '../arguments.js';
import { implement } from '../classes.js';
import { reverseOrder } from '../functions/comparators.js';
import { NativeIterator, unsupported } from '../iteration.js';
import { SimpleImmutableEntry } from '../maps/entries.js';
import { sequencedEntries, sequencedKeys, sequencedValues } from '../wrappers/sequenced-views.js';
import type { Bound, Range } from './Range.js';
import type { Rules, Scope } from './Rules.js';
import type { Node, Tree } from './Tree.js';

/** The key of the getter for the tree that a map shows all or part of. */
export const WHOLE_TREE = Symbol('whole tree');

function copyOf<K, V>(node: Node<K, V> | null): Map.Entry<K, V> | null {
  return node === null ? null : new SimpleImmutableEntry(node.key, node.value);
}

function keyOrNull<K>(node: Node<K, unknown> | null): K | null {
  return node === null ? null : node.key;
}

function keyOrThrow<K>(node: Node<K, unknown> | null): K {
  if (node === null) throw new NoSuchElementException();
  return node.key;
}

function pairOf<K, V>(node: Node<K, V>, value: V): [K, V] {
  return [node.key, value];
}

/** What all sorted maps share. `View` is the type of their range and descending views. */
export abstract class SortedMapBase<K, V, View extends NavigableMap<K, V>>
  extends AbstractMap<K, V>
  implements NavigableMap<K, V>
{
  static {
    implement(this, 'SequencedMap', 'SortedMap', 'NavigableMap');
  }

  readonly #range: Range<K, V>;
  readonly #rules: Rules<K, V>;
  readonly #root: NavigableMap<K, V>;
  #keys: NavigableSet<K> | undefined;
  #values: Collection<V> | undefined;
  #entries: Set<Map.Entry<K, V>> | undefined;
  #descending: View | undefined;

  /** A view names the map that it belongs to as `root`. */
  constructor(range: Range<K, V>, rules: Rules<K, V>, root?: NavigableMap<K, V>) {
    super();
    this.#range = range;
    this.#rules = rules;
    this.#root = root ?? this;
  }

  /** @internal */
  get [WHOLE_TREE](): Tree<K, V> {
    return this.#range.tree;
  }

  /** How many entries there are. A view of a range counts them, once after each change. */
  override size(): number {
    return this.#range.size();
  }

  override isEmpty(): boolean {
    return this.#range.first() === null;
  }

  override clear(): void {
    if (this.#root === this) this.#range.tree.clear();
    else this.#range.removeAll();
  }

  comparator(): Comparator<K> | null {
    const { comparator } = this.#range.tree;
    return this.#range.descending ? reverseOrder(comparator) : comparator;
  }

  firstKey(): K {
    return keyOrThrow(this.#range.first());
  }

  lastKey(): K {
    return keyOrThrow(this.#range.last());
  }

  firstEntry(): Map.Entry<K, V> | null {
    return copyOf(this.#range.first());
  }

  lastEntry(): Map.Entry<K, V> | null {
    return copyOf(this.#range.last());
  }

  #poll(node: Node<K, V> | null): Map.Entry<K, V> | null {
    if (node !== null) this.#range.tree.remove(node);
    return copyOf(node);
  }

  pollFirstEntry(): Map.Entry<K, V> | null {
    return this.#poll(this.#range.first());
  }

  pollLastEntry(): Map.Entry<K, V> | null {
    return this.#poll(this.#range.last());
  }

  /** @throws UnsupportedOperationException always: the order decides where an entry stands. */
  putFirst(_key: K, _value: V): V | null {
    return unsupported();
  }

  /** @throws UnsupportedOperationException always: the order decides where an entry stands. */
  putLast(_key: K, _value: V): V | null {
    return unsupported();
  }

  #before(key: K, inclusive: boolean): Node<K, V> | null {
    return this.#rules.nearest(this.#range, 'before', key, inclusive);
  }

  #after(key: K, inclusive: boolean): Node<K, V> | null {
    return this.#rules.nearest(this.#range, 'after', key, inclusive);
  }

  lowerEntry(key: K): Map.Entry<K, V> | null {
    return copyOf(this.#before(key, false));
  }

  lowerKey(key: K): K | null {
    return keyOrNull(this.#before(key, false));
  }

  floorEntry(key: K): Map.Entry<K, V> | null {
    return copyOf(this.#before(key, true));
  }

  floorKey(key: K): K | null {
    return keyOrNull(this.#before(key, true));
  }

  ceilingEntry(key: K): Map.Entry<K, V> | null {
    return copyOf(this.#after(key, true));
  }

  ceilingKey(key: K): K | null {
    return keyOrNull(this.#after(key, true));
  }

  higherEntry(key: K): Map.Entry<K, V> | null {
    return copyOf(this.#after(key, false));
  }

  higherKey(key: K): K | null {
    return keyOrNull(this.#after(key, false));
  }

  #bound(key: unknown, inclusive: unknown): Bound<K> {
    if (typeof inclusive !== 'boolean')
      throw wrongArgument('true or false for whether a bound is inclusive', inclusive);
    return { key: this.#rules.toKey(key), inclusive };
  }

  #between(from: Bound<K> | null, to: Bound<K> | null): View {
    return this.#rules.view(this.#root, this.#rules.narrow(this.#range, from, to)) as View;
  }

  subMap(from: K, fromInclusive: boolean, to: K, toInclusive: boolean): View;
  // This form comes last, because TypeScript infers the element type from the last.
  subMap(from: K, to: K): View;
  subMap(from: K, ...rest: unknown[]): View {
    const [fromInclusive, to, toInclusive] = rest.length > 1 ? rest : [true, rest[0], false];
    return this.#between(this.#bound(from, fromInclusive), this.#bound(to, toInclusive));
  }

  headMap(to: K): View;
  headMap(to: K, inclusive: boolean): View;
  headMap(to: K, inclusive = false): View {
    return this.#between(null, this.#bound(to, inclusive));
  }

  tailMap(from: K): View;
  tailMap(from: K, inclusive: boolean): View;
  tailMap(from: K, inclusive = true): View {
    return this.#between(this.#bound(from, inclusive), null);
  }

  descendingMap(): View {
    return (this.#descending ??= this.#rules.view(this.#root, this.#range.reversed()) as View);
  }

  reversed(): View {
    return this.descendingMap();
  }

  #scope(): Scope<K, V> {
    return { map: this, range: this.#range, rules: this.#rules, root: this.#root };
  }

  override keySet(): NavigableSet<K> {
    return this.navigableKeySet();
  }

  navigableKeySet(): NavigableSet<K> {
    return (this.#keys ??= this.#rules.keys(this.#scope()));
  }

  descendingKeySet(): NavigableSet<K> {
    return this.descendingMap().navigableKeySet();
  }

  override values(): Collection<V> {
    return (this.#values ??= this.#rules.values(this.#scope()));
  }

  entrySet(): Set<Map.Entry<K, V>> {
    return (this.#entries ??= this.#rules.entries(this.#scope()));
  }

  sequencedKeySet(): SequencedSet<K> {
    return sequencedKeys(this);
  }

  sequencedValues(): SequencedCollection<V> {
    return sequencedValues(this);
  }

  sequencedEntrySet(): SequencedSet<Map.Entry<K, V>> {
    return sequencedEntries(this);
  }

  override [Symbol.iterator](): IterableIterator<[K, V]> {
    return new NativeIterator(this.#rules.iterator(this.#scope(), pairOf));
  }
}
