// Every method of Map in terms of `entrySet()`, with Map's default methods in terms of `get`, `put` and `remove`.
import { nonNull, toFunction } from '../../internal/arguments.js';
import { exposeContents, INSPECT, inspected, jsonValue, type Inspect } from '../../internal/at-home.js';
import { cloneObject, declareClass, isA } from '../../internal/classes.js';
import { areEqual, callEquals, canonical } from '../../internal/equality.js';
import { hashOf } from '../../internal/hash.js';
import { NativeIterator, removeCurrent, unsupported } from '../../internal/iteration.js';
import { asMap, type MapLike } from '../../internal/map-arguments.js';
import * as entries from '../../internal/maps/entries.js';
import { MappedIterator } from '../../internal/maps/MappedIterator.js';
import { KeysView, ValuesView } from '../../internal/maps/views.js';
import { textOf } from '../../internal/text.js';
import { ClassCastException } from '../lang/ClassCastException.js';
import { CloneNotSupportedException } from '../lang/CloneNotSupportedException.js';
import { NullPointerException } from '../lang/NullPointerException.js';
import type { Collection } from './Collection.js';
import type { BiConsumer } from './function/BiConsumer.js';
import type { BiFunction } from './function/BiFunction.js';
import type { Function } from './function/Function.js';
import type { Map } from './Map.js';
import type { Set } from './Set.js';

/**
 * The base for a map of your own. Supply `entrySet`; to make it writable, also `put` and the `remove` of the entry
 * set's iterator. Until you override them, `get`, `containsKey` and `remove` walk the entries.
 */
export abstract class AbstractMap<K, V> implements Map<K, V> {
  static {
    declareClass(this, 'java.util.AbstractMap', 'Map');
  }

  /** A key with a value that can be replaced. It belongs to no map. */
  static readonly SimpleEntry = entries.SimpleEntry;
  /** A key with a value, both fixed. It belongs to no map. */
  static readonly SimpleImmutableEntry = entries.SimpleImmutableEntry;

  #keys: Set<K> | undefined;
  #values: Collection<V> | undefined;

  constructor() {
    exposeContents(this);
  }

  abstract entrySet(): Set<Map.Entry<K, V>>;

  size(): number {
    return this.entrySet().size();
  }

  isEmpty(): boolean {
    return this.size() === 0;
  }

  #entryOf(key: unknown): Map.Entry<K, V> | null {
    const wanted = canonical(key);
    for (const entry of this.entrySet()) if (callEquals(wanted, canonical(entry.getKey()))) return entry;
    return null;
  }

  containsKey(key: unknown): boolean {
    return this.#entryOf(key) !== null;
  }

  containsValue(value: unknown): boolean {
    const wanted = canonical(value);
    for (const entry of this.entrySet()) if (callEquals(wanted, canonical(entry.getValue()))) return true;
    return false;
  }

  get(key: unknown): V | null {
    return canonical(this.#entryOf(key)?.getValue() ?? null);
  }

  getOrDefault(key: unknown, fallback: V): V;
  getOrDefault(key: unknown, fallback: V | null): V | null;
  getOrDefault(key: unknown, fallback: V | null): V | null {
    return this.get(key) ?? (this.containsKey(key) ? (null as V) : canonical(fallback));
  }

  /**
   * Stores `value` under `key`. Returns the value that was there, or `null`.
   * @throws UnsupportedOperationException unless a subclass supplies it.
   */
  put(_key: K, _value: V): V | null {
    return unsupported();
  }

  putAll(source: MapLike<K, V>): void {
    for (const [key, value] of asMap(source)) this.put(key, value);
  }

  putIfAbsent(key: K, value: V): V | null {
    return this.get(key) ?? canonical(this.put(key, value));
  }

  #maps(key: unknown, value: unknown): boolean {
    const present = canonical(this.get(key));
    return areEqual(present, canonical(value)) && (present !== null || this.containsKey(key));
  }

  remove(key: unknown): V | null;
  remove(key: unknown, value: unknown): boolean;
  remove(key: unknown, value?: unknown): V | null | boolean {
    if (arguments.length < 2) return this.#removeKey(canonical(key));
    if (!this.#maps(key, value)) return false;
    this.remove(key);
    return true;
  }

  #removeKey(key: unknown): V | null {
    for (const iterator = this.entrySet().iterator(); iterator.hasNext();) {
      const entry = iterator.next();
      if (callEquals(key, canonical(entry.getKey()))) {
        const value = canonical(entry.getValue());
        removeCurrent(iterator);
        return value;
      }
    }
    return null;
  }

  replace(key: K, value: V): V | null;
  replace(key: K, expected: V, value: V): boolean;
  replace(key: K, first: V, second?: V): V | null | boolean {
    if (arguments.length < 3) return this.get(key) != null || this.containsKey(key) ? this.put(key, first) : null;
    if (!this.#maps(key, first)) return false;
    this.put(key, second as V);
    return true;
  }

  replaceAll(replacer: BiFunction<K, V, V>): void {
    const apply = toFunction(replacer, 'apply');
    for (const entry of this.entrySet()) entry.setValue(canonical(apply(entry.getKey(), entry.getValue())));
  }

  computeIfAbsent(key: K, create: Function<K, V>): V;
  computeIfAbsent(key: K, create: Function<K, V | null>): V | null;
  computeIfAbsent(key: K, create: Function<K, V | null>): V | null {
    const apply = toFunction(create, 'apply');
    const present = this.get(key);
    if (present != null) return present;
    const value = canonical(apply(canonical(key))) as V;
    if (value !== null) this.put(key, value);
    return value;
  }

  #putOrRemove(key: K, value: unknown): V {
    if (value === null) this.remove(key);
    else this.put(key, value as V);
    return value as V;
  }

  computeIfPresent(key: K, update: BiFunction<K, V, V | null>): V | null {
    const apply = toFunction(update, 'apply');
    const present = this.get(key);
    return present == null ? null : this.#putOrRemove(key, canonical(apply(canonical(key), present)));
  }

  compute(key: K, update: BiFunction<K, V | null, V>): V;
  compute(key: K, update: BiFunction<K, V | null, V | null>): V | null;
  compute(key: K, update: BiFunction<K, V | null, V | null>): V | null {
    const apply = toFunction(update, 'apply');
    const present = canonical(this.get(key));
    const value = canonical(apply(canonical(key), present)) as V;
    return value === null && present === null && !this.containsKey(key) ? value : this.#putOrRemove(key, value);
  }

  merge(key: K, value: V, combine: BiFunction<V, V, V>): V;
  merge(key: K, value: V, combine: BiFunction<V, V, V | null>): V | null;
  merge(key: K, value: V, combine: BiFunction<V, V, V | null>): V | null {
    const apply = toFunction(combine, 'apply');
    const given = nonNull(canonical(value));
    const present = this.get(key);
    return this.#putOrRemove(key, present == null ? given : canonical(apply(present, given)));
  }

  clear(): void {
    this.entrySet().clear();
  }

  keySet(): Set<K> {
    return (this.#keys ??= new KeysView<K>(this));
  }

  values(): Collection<V> {
    return (this.#values ??= new ValuesView<V>(this));
  }

  forEach(action: BiConsumer<K, V>): void {
    const accept = toFunction(action, 'accept');
    for (const entry of this.entrySet()) accept(entry.getKey(), entry.getValue());
  }

  equals(other: unknown): boolean {
    if (other === this) return true;
    if (!isA<Map<unknown, unknown>>(other, 'Map') || other.size() !== this.size()) return false;
    try {
      for (const [key, value] of this) {
        if (!callEquals(value, canonical(other.get(key))) || (value === null && !other.containsKey(key))) return false;
      }
      return true;
    } catch (error) {
      // A key that the other map refuses to look for is one that it does not have.
      if (error instanceof ClassCastException || error instanceof NullPointerException) return false;
      throw error;
    }
  }

  hashCode(): number {
    let sum = 0;
    for (const entry of this.entrySet()) sum = (sum + hashOf(entry)) | 0;
    return sum;
  }

  toString(): string {
    const text = (part: unknown): string => (part === this ? '(this Map)' : textOf(part));
    return `{${Array.from(this, ([key, value]) => `${text(key)}=${text(value)}`).join(', ')}}`;
  }

  /**
   * A shallow copy of a subclass's own properties, with views of its own.
   * @throws CloneNotSupportedException unless the subclass is marked Cloneable.
   */
  protected clone(): unknown {
    if (!isA(this as unknown, 'Cloneable')) throw new CloneNotSupportedException(this.constructor.name);
    return cloneObject(this, AbstractMap as unknown as new () => object);
  }

  toJSON(): unknown {
    const pairs = Array.from(this, ([key, value]) => [jsonValue(key), jsonValue(value)]);
    if (pairs.some(([key]) => Object(key) === key)) return pairs;
    const object = Object.fromEntries(pairs.map(([key, value]) => [String(key), value]));
    return Object.keys(object).length === pairs.length ? object : pairs;
  }

  [Symbol.iterator](): IterableIterator<[K, V]> {
    const pairOf = (entry: Map.Entry<K, V>): [K, V] => [canonical(entry.getKey()), canonical(entry.getValue())];
    return new NativeIterator(new MappedIterator(this.entrySet().iterator(), pairOf));
  }

  /** @internal */
  [INSPECT](depth: number | null, options: object, inspect: Inspect): string {
    return inspected(this, new globalThis.Map(this), depth, options, inspect).replace(/ Map\(/, '(');
  }
}

export declare namespace AbstractMap {
  /** A key with a value that can be replaced. It belongs to no map. */
  type SimpleEntry<K, V> = entries.SimpleEntry<K, V>;
  /** A key with a value, both fixed. It belongs to no map. */
  type SimpleImmutableEntry<K, V> = entries.SimpleImmutableEntry<K, V>;
}
