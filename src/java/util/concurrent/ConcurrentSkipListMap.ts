// The whole range of a tree, under the weakly consistent rules. This file holds what goes by key; SortedMapBase has the
// rest. No other thread runs during a call, so nothing calls for a skip list. The only change that a call can meet is
// one made by its own callback, and it then tries again, as the JDK's does after losing a race.
import { nonNull, toFunction } from '../../../internal/arguments.js';
import { cloneObject, declareClass, isA } from '../../../internal/classes.js';
import { areEqual, callEquals, canonical, isSame } from '../../../internal/equality.js';
import { asMap, type MapLike } from '../../../internal/map-arguments.js';
import { concurrentRules, unlessRefused } from '../../../internal/sorted/concurrent.js';
import { Range } from '../../../internal/sorted/Range.js';
import { SortedMapBase } from '../../../internal/sorted/SortedMapBase.js';
import { isContents, isInOrderOf, orderFrom } from '../../../internal/sorted/sources.js';
import { Tree, type Node } from '../../../internal/sorted/Tree.js';
import type { Comparator } from '../Comparator.js';
import type { BiConsumer } from '../function/BiConsumer.js';
import type { BiFunction } from '../function/BiFunction.js';
import type { Function } from '../function/Function.js';
import type { Map } from '../Map.js';
import type { ConcurrentNavigableMap } from './ConcurrentNavigableMap.js';

function required<T>(value: T): T {
  return nonNull(canonical(value));
}

function isWithin(part: Map<unknown, unknown>, whole: Map<unknown, unknown>): boolean {
  for (const [key, value] of asMap(part)) if (value === null || !callEquals(value, whole.get(key))) return false;
  return true;
}

/**
 * A map sorted by key, which threads may share. Whatever goes by a key costs O(log n); the size, the two ends and each
 * step of a traversal, O(1). A null key or value throws NullPointerException.
 *
 * A traversal carries on through any change, and meets each key that stays exactly once. The entries that it yields
 * are copies, which only read. A callback of `compute` or its kin that changes its own entry is called again.
 *
 * @example
 * ```ts
 * import { ConcurrentSkipListMap } from 'juc-ts';
 *
 * const due = new ConcurrentSkipListMap<number, string>();
 * due.put(30, 'report');
 * due.put(10, 'backup');
 * due.headMap(20).clear();
 * due.firstKey(); // 30
 * ```
 */
export class ConcurrentSkipListMap<K, V>
  extends SortedMapBase<K, V, ConcurrentNavigableMap<K, V>>
  implements ConcurrentNavigableMap<K, V>
{
  static {
    declareClass(
      this,
      'java.util.concurrent.ConcurrentSkipListMap',
      'ConcurrentMap',
      'ConcurrentNavigableMap',
      'Cloneable',
      'Serializable',
    );
  }

  readonly #tree: Tree<K, V>;

  /** An empty map in the order of `comparator`, or else in the natural order. */
  constructor(comparator?: Comparator<K> | null);
  /** A map with the entries of `source`: in its order if it is a SortedMap, and else in the natural order. */
  constructor(source: MapLike<K, V>);
  constructor(argument?: Comparator<K> | MapLike<K, V> | null) {
    const tree = new Tree<K, V>(orderFrom(argument, 'SortedMap'));
    super(new Range(tree), concurrentRules());
    this.#tree = tree;
    if (!isContents(argument)) return;
    if (!isInOrderOf(tree, argument, 'SortedMap')) this.putAll(argument);
    else for (const [key, value] of asMap(argument)) tree.insertAfter(tree.last, nonNull(key), nonNull(value));
  }

  #find(key: unknown): Node<K, V> | null {
    return this.#tree.find(required(key) as K);
  }

  #put(key: K, value: V, overwrites: boolean): V | null {
    const tree = this.#tree;
    const node = tree.floor(key);
    if (!tree.exact) {
      tree.admitAfter(node, key, value);
      return null;
    }
    const previous = node!.value;
    if (overwrites) node!.value = value;
    return previous;
  }

  /** Stores what `step` makes of the value of `key`, which is `null` if it has none; `null` removes the entry. */
  #update(key: K, step: (present: V | null) => unknown): V {
    const tree = this.#tree;
    for (;;) {
      const node = tree.floor(key);
      const { exact, version } = tree;
      const present = exact ? node!.value : null;
      const value = canonical(step(present)) as V;
      if (!exact) {
        if (value === null) return value;
        if (tree.version === version) tree.admitAfter(node, key, value);
        else if (this.#put(key, value, false) !== null) continue;
        return value;
      }
      // Observed: an equal value that the callback has put lets a removal stand, but not a replacement.
      if (node!.parent === null || !(value === null ? areEqual : isSame)(present, node!.value)) continue;
      if (value === null) tree.remove(node!);
      else node!.value = value;
      return value;
    }
  }

  override containsKey(key: unknown): boolean {
    return this.#find(key) !== null;
  }

  override containsValue(value: unknown): boolean {
    return super.containsValue(nonNull(value));
  }

  override get(key: unknown): V | null {
    const node = this.#find(key);
    return node === null ? null : node.value;
  }

  override getOrDefault(key: unknown, fallback: V): V;
  override getOrDefault(key: unknown, fallback: V | null): V | null;
  override getOrDefault(key: unknown, fallback: V | null): V | null {
    return this.#find(key)?.value ?? canonical(fallback);
  }

  /** Stores `value` under `key`. Returns the value that was there, or `null`. */
  override put(key: K, value: V): V | null {
    return this.#put(required(key), required(value), true);
  }

  override putIfAbsent(key: K, value: V): V | null {
    return this.#put(required(key), required(value), false);
  }

  override remove(key: unknown): V | null;
  override remove(key: unknown, value: unknown): boolean;
  override remove(key: unknown, value?: unknown): V | null | boolean {
    nonNull(key);
    if (arguments.length > 1) {
      const node = value == null ? null : this.#find(key);
      if (node === null || !callEquals(canonical(value), node.value)) return false;
      this.#tree.remove(node);
      return true;
    }
    const node = this.#find(key);
    if (node === null) return null;
    this.#tree.remove(node);
    return node.value;
  }

  override replace(key: K, value: V): V | null;
  override replace(key: K, expected: V, value: V): boolean;
  override replace(key: K, first: V, second?: V): V | null | boolean {
    const conditional = arguments.length > 2;
    const given = required(first);
    const value = conditional ? required(second as V) : given;
    const node = this.#find(key);
    if (node === null || (conditional && !callEquals(given, node.value))) return conditional ? false : null;
    const previous = node.value;
    node.value = value;
    return conditional || previous;
  }

  override computeIfAbsent(key: K, create: Function<K, V>): V;
  override computeIfAbsent(key: K, create: Function<K, V | null>): V | null;
  override computeIfAbsent(key: K, create: Function<K, V | null>): V | null {
    const apply = toFunction(create, 'apply');
    return this.#update(required(key), (present) => present ?? apply(canonical(key)));
  }

  override computeIfPresent(key: K, update: BiFunction<K, V, V | null>): V | null {
    const apply = toFunction(update, 'apply');
    return this.#update(required(key), (present) => (present === null ? null : apply(canonical(key), present)));
  }

  override compute(key: K, update: BiFunction<K, V | null, V>): V;
  override compute(key: K, update: BiFunction<K, V | null, V | null>): V | null;
  override compute(key: K, update: BiFunction<K, V | null, V | null>): V | null {
    const apply = toFunction(update, 'apply');
    return this.#update(required(key), (present) => apply(canonical(key), present));
  }

  override merge(key: K, value: V, combine: BiFunction<V, V, V>): V;
  override merge(key: K, value: V, combine: BiFunction<V, V, V | null>): V | null;
  override merge(key: K, value: V, combine: BiFunction<V, V, V | null>): V | null {
    const apply = toFunction(combine, 'apply');
    const given = required(value);
    return this.#update(required(key), (present) => (present === null ? given : apply(present, given)));
  }

  #visit(visit: (node: Node<K, V>) => void): void {
    const range = new Range(this.#tree);
    for (let node = range.first(); node !== null; node = range.following(node)) visit(node);
  }

  override forEach(action: BiConsumer<K, V>): void {
    const accept = toFunction(action, 'accept');
    this.#visit((node) => accept(node.key, node.value));
  }

  override replaceAll(replacer: BiFunction<K, V, V>): void {
    const apply = toFunction(replacer, 'apply');
    this.#visit((node) => {
      while (node.parent !== null) {
        const present = node.value;
        const value = required(apply(node.key, present));
        if (!isSame(present, node.value)) continue;
        node.value = value;
        return;
      }
    });
  }

  /** Whether `other` is a Map, and each of the two finds every entry of the other. */
  override equals(other: unknown): boolean {
    if (other === this) return true;
    return (
      isA<Map<unknown, unknown>>(other, 'Map') && unlessRefused(() => isWithin(other, this) && isWithin(this, other))
    );
  }

  /** A map of the same class, order and entries. The keys and values themselves are shared. */
  override clone(): this {
    const copy = cloneObject(this, ConcurrentSkipListMap, this.#tree.comparator);
    copy.#tree.load(this);
    return copy;
  }
}
