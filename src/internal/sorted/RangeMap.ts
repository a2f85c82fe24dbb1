// A range or descending view. What goes by key it checks against its range and hands to the map that it belongs to,
// so that a subclass of that map sees those calls, as in Java.
import { IllegalArgumentException } from '../../java/lang/IllegalArgumentException.js';
import type { BiFunction } from '../../java/util/function/BiFunction.js';
import type { Function } from '../../java/util/function/Function.js';
import type { NavigableMap } from '../../java/util/NavigableMap.js';
import { toFunction } from '../arguments.js';
import { canonical } from '../equality.js';
import type { Range } from './Range.js';
import type { Rules } from './Rules.js';
import { SortedMapBase } from './SortedMapBase.js';

export function keyOutOfRange(): never {
  throw new IllegalArgumentException('key out of range');
}

/** Outside the range a callback is still asked, and only a value that would have to be stored is refused. */
function refuseUnlessNull<V>(value: unknown): V {
  return value == null ? (null as V) : keyOutOfRange();
}

export abstract class RangeMap<K, V> extends SortedMapBase<K, V, NavigableMap<K, V>> {
  readonly #root: NavigableMap<K, V>;
  readonly #range: Range<K, V>;
  readonly #rules: Rules<K, V>;

  constructor(range: Range<K, V>, rules: Rules<K, V>, root: NavigableMap<K, V>) {
    super(range, rules, root);
    this.#root = root;
    this.#range = range;
    this.#rules = rules;
  }

  #includes(key: unknown): boolean {
    return this.#range.includes(this.#rules.toKey(key));
  }

  /** The map to store `key` in. It throws if the key is outside the range. */
  protected storeFor(key: K): NavigableMap<K, V> {
    return this.#includes(key) ? this.#root : keyOutOfRange();
  }

  override containsKey(key: unknown): boolean {
    return this.#includes(key) && this.#root.containsKey(key);
  }

  override get(key: unknown): V | null {
    return this.#includes(key) ? this.#root.get(key) : null;
  }

  override put(key: K, value: V): V | null {
    return this.storeFor(key).put(key, value);
  }

  override putIfAbsent(key: K, value: V): V | null {
    return this.storeFor(key).putIfAbsent(key, value);
  }

  override remove(key: unknown): V | null;
  override remove(key: unknown, value: unknown): boolean;
  override remove(key: unknown, value?: unknown): V | null | boolean {
    const included = this.#range.includes(canonical(key) as K);
    if (arguments.length > 1) return included && this.#root.remove(key, value);
    return included ? this.#root.remove(key) : null;
  }

  override computeIfAbsent(key: K, create: Function<K, V>): V;
  override computeIfAbsent(key: K, create: Function<K, V | null>): V | null;
  override computeIfAbsent(key: K, create: Function<K, V | null>): V | null {
    if (this.#includes(key)) return this.#root.computeIfAbsent(key, create);
    return refuseUnlessNull(toFunction(create, 'apply')(canonical(key)));
  }

  override computeIfPresent(key: K, update: BiFunction<K, V, V | null>): V | null {
    return this.#includes(key) ? this.#root.computeIfPresent(key, update) : null;
  }

  override compute(key: K, update: BiFunction<K, V | null, V>): V;
  override compute(key: K, update: BiFunction<K, V | null, V | null>): V | null;
  override compute(key: K, update: BiFunction<K, V | null, V | null>): V | null {
    if (this.#includes(key)) return this.#root.compute(key, update);
    return refuseUnlessNull(toFunction(update, 'apply')(canonical(key), null));
  }

  override merge(key: K, value: V, combine: BiFunction<V, V, V>): V;
  override merge(key: K, value: V, combine: BiFunction<V, V, V | null>): V | null;
  override merge(key: K, value: V, combine: BiFunction<V, V, V | null>): V | null {
    return this.storeFor(key).merge(key, value, combine);
  }
}
