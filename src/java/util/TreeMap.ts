// The whole range of a tree, under the fail-fast rules. This file holds what goes by key; SortedMapBase has the rest.
import { nonNull, toFunction } from '../../internal/arguments.js';
import { cloneObject, declareClass } from '../../internal/classes.js';
import { areEqual, canonical } from '../../internal/equality.js';
import { asMap, type MapLike } from '../../internal/map-arguments.js';
import { compareNatural, isComparable } from '../../internal/order.js';
import { failFastRules } from '../../internal/sorted/fail-fast.js';
import { Range } from '../../internal/sorted/Range.js';
import { ShapedTree } from '../../internal/sorted/ShapedTree.js';
import { SortedMapBase } from '../../internal/sorted/SortedMapBase.js';
import { isContents, isInOrderOf, orderFrom } from '../../internal/sorted/sources.js';
import type { Node, Tree } from '../../internal/sorted/Tree.js';
import type { Comparator } from './Comparator.js';
import type { BiConsumer } from './function/BiConsumer.js';
import type { BiFunction } from './function/BiFunction.js';
import type { Function } from './function/Function.js';
import type { NavigableMap } from './NavigableMap.js';

/**
 * A map sorted by key. Whatever goes by a key costs O(log n); the two ends, and each step of a traversal, O(1).
 *
 * Values may be null. In the natural order a null key throws NullPointerException, and one that cannot be compared
 * ClassCastException. Once a key has come or gone by other means, an iterator throws ConcurrentModificationException;
 * so do `compute` and its kin if their callback adds or removes a key.
 *
 * @example
 * ```ts
 * import { TreeMap } from 'juc-ts';
 *
 * const grades = new TreeMap<number, string>();
 * grades.put(90, 'A');
 * grades.put(80, 'B');
 * grades.floorEntry(85)?.getValue(); // 'B'
 * ```
 */
export class TreeMap<K, V> extends SortedMapBase<K, V, NavigableMap<K, V>> implements NavigableMap<K, V> {
  static {
    declareClass(this, 'java.util.TreeMap', 'Cloneable', 'Serializable');
  }

  readonly #tree: Tree<K, V>;

  /** An empty map in the order of `comparator`, or else in the natural order. */
  constructor(comparator?: Comparator<K> | null);
  /** A map with the entries of `source`: in its order if it is a SortedMap, and else in the natural order. */
  constructor(source: MapLike<K, V>);
  constructor(argument?: Comparator<K> | MapLike<K, V> | null) {
    const tree = new ShapedTree<K, V>(orderFrom(argument, 'SortedMap'));
    super(new Range(tree), failFastRules());
    this.#tree = tree;
    if (isInOrderOf(tree, argument, 'SortedMap')) tree.load(asMap(argument as MapLike<K, V>));
    else if (isContents(argument)) this.putAll(argument);
  }

  #find(given: unknown): Node<K, V> | null {
    const key = canonical(given) as K;
    const tree = this.#tree;
    // An empty map compares nothing, yet it refuses a key that has no natural order.
    if (tree.size === 0 && tree.comparator === null && !(key !== null && isComparable(key))) compareNatural(key, key);
    return tree.find(key);
  }

  /** Stores what `step` makes of the value of `key`, which is `null` if it has none; `null` removes the entry. */
  #update(key: K, step: (present: V | null) => unknown, keepsNullValue = false): V {
    const tree = this.#tree;
    const node = tree.floor(key);
    const { exact, version } = tree;
    const value = canonical(step(exact ? node!.value : null)) as V;
    tree.expectVersion(version);
    if (!exact) {
      if (value !== null) this.#tree.admitAfter(node, key, value);
    } else if (value !== null || keepsNullValue) {
      node!.value = value;
    } else {
      tree.remove(node!);
    }
    return value;
  }

  override containsKey(key: unknown): boolean {
    return this.#find(key) !== null;
  }

  override get(key: unknown): V | null {
    const node = this.#find(key);
    return node === null ? null : node.value;
  }

  #put(key: K, value: V, overwrites: boolean): V | null {
    const node = this.#tree.floor(key);
    if (!this.#tree.exact) {
      this.#tree.admitAfter(node, key, value);
      return null;
    }
    const previous = node!.value;
    if (overwrites || previous === null) node!.value = value;
    return previous;
  }

  /** Stores `value` under `key`. Returns the value that was there, or `null`. */
  override put(key: K, value: V): V | null {
    return this.#put(canonical(key), canonical(value), true);
  }

  override putIfAbsent(key: K, value: V): V | null {
    return this.#put(canonical(key), canonical(value), false);
  }

  /** Stores each entry of `source`. An empty map takes a SortedMap of the same order without comparing. */
  override putAll(source: MapLike<K, V>): void {
    if (this.#tree.size === 0 && isInOrderOf(this.#tree, source, 'SortedMap')) this.#tree.load(asMap(source));
    else super.putAll(source);
  }

  override remove(key: unknown): V | null;
  override remove(key: unknown, value: unknown): boolean;
  override remove(key: unknown, value?: unknown): V | null | boolean {
    if (arguments.length > 1) return super.remove(key, value);
    const node = this.#find(key);
    if (node === null) return null;
    this.#tree.remove(node);
    return node.value;
  }

  override replace(key: K, value: V): V | null;
  override replace(key: K, expected: V, value: V): boolean;
  override replace(key: K, first: V, second?: V): V | null | boolean {
    const node = this.#find(key);
    const previous = node === null ? null : node.value;
    if (arguments.length < 3) {
      if (node !== null) node.value = canonical(first);
      return previous;
    }
    if (node === null || !areEqual(canonical(first), previous)) return false;
    node.value = canonical(second as V);
    return true;
  }

  override computeIfAbsent(key: K, create: Function<K, V>): V;
  override computeIfAbsent(key: K, create: Function<K, V | null>): V | null;
  override computeIfAbsent(key: K, create: Function<K, V | null>): V | null {
    const apply = toFunction(create, 'apply');
    return this.#update(canonical(key), (present) => present ?? apply(canonical(key)), true);
  }

  override computeIfPresent(key: K, update: BiFunction<K, V, V | null>): V | null {
    const apply = toFunction(update, 'apply');
    const node = this.#find(key);
    if (node === null || node.value === null) return null;
    const { version } = this.#tree;
    const value = canonical(apply(canonical(key), node.value));
    this.#tree.expectVersion(version);
    if (value === null) this.#tree.remove(node);
    else node.value = value;
    return value;
  }

  override compute(key: K, update: BiFunction<K, V | null, V>): V;
  override compute(key: K, update: BiFunction<K, V | null, V | null>): V | null;
  override compute(key: K, update: BiFunction<K, V | null, V | null>): V | null {
    const apply = toFunction(update, 'apply');
    return this.#update(canonical(key), (present) => apply(canonical(key), present));
  }

  override merge(key: K, value: V, combine: BiFunction<V, V, V>): V;
  override merge(key: K, value: V, combine: BiFunction<V, V, V | null>): V | null;
  override merge(key: K, value: V, combine: BiFunction<V, V, V | null>): V | null {
    const apply = toFunction(combine, 'apply');
    const given = nonNull(canonical(value));
    return this.#update(canonical(key), (present) => (present === null ? given : apply(present, given)));
  }

  #visit(visit: (node: Node<K, V>) => void): void {
    const { first, version } = this.#tree;
    for (let node = first; node !== null; node = node.next) {
      visit(node);
      this.#tree.expectVersion(version);
    }
  }

  override forEach(action: BiConsumer<K, V>): void {
    const accept = toFunction(action, 'accept');
    this.#visit((node) => accept(node.key, node.value));
  }

  override replaceAll(replacer: BiFunction<K, V, V>): void {
    const apply = toFunction(replacer, 'apply');
    this.#visit((node) => (node.value = canonical(apply(node.key, node.value))));
  }

  /** A map of the same class, order and entries. The keys and values themselves are shared. */
  override clone(): this {
    const copy = cloneObject(this, TreeMap, this.#tree.comparator);
    copy.#tree.load(this);
    return copy;
  }
}
