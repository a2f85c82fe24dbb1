// The wrapper for maps, built as CollectionWrapper is.
import { AbstractMap } from '../../java/util/AbstractMap.js';
import type { Collection } from '../../java/util/Collection.js';
import type { BiConsumer } from '../../java/util/function/BiConsumer.js';
import type { BiFunction } from '../../java/util/function/BiFunction.js';
import type { Function } from '../../java/util/function/Function.js';
import type { Map } from '../../java/util/Map.js';
import type { Set } from '../../java/util/Set.js';
import { implement } from '../classes.js';
import { unsupported } from '../iteration.js';
import type { MapLike } from '../map-arguments.js';
import { CollectionWrapper, SetWrapper, type Access } from './CollectionWrapper.js';
import { ReadOnlyEntries } from './ReadOnlyEntries.js';

/**
 * A live view of another map. Where Map has overloads, one signature here passes all of them on; `never` as its
 * result makes it fit each.
 */
export class MapWrapper<K, V, S extends Map<K, V> = Map<K, V>> extends AbstractMap<K, V> {
  static {
    implement(this, 'Serializable');
  }

  readonly #source: S;
  readonly #access: Access;
  #keys: Set<K> | undefined;
  #values: Collection<V> | undefined;
  #entries: Set<Map.Entry<K, V>> | undefined;

  constructor(source: S, access: Access) {
    super();
    this.#source = source;
    this.#access = access;
  }

  get access(): Access {
    return this.#access;
  }

  protected get source(): S {
    return this.#source;
  }

  /** The source, for a write. It throws if this view only reads, even where the write would change nothing. */
  protected get writable(): S {
    return this.#access === 'write' ? this.#source : unsupported();
  }

  override keySet(): Set<K> {
    return (this.#keys ??= new SetWrapper(this.#source.keySet(), this.#access));
  }

  override values(): Collection<V> {
    return (this.#values ??= new CollectionWrapper(this.#source.values(), this.#access));
  }

  entrySet(): Set<Map.Entry<K, V>> {
    return (this.#entries ??=
      this.#access === 'write'
        ? new SetWrapper(this.#source.entrySet(), 'write')
        : new ReadOnlyEntries(this.#source.entrySet()));
  }

  override [Symbol.iterator](): IterableIterator<[K, V]> {
    return this.#source[Symbol.iterator]();
  }

  override forEach(action: BiConsumer<K, V>): void {
    this.#source.forEach(action);
  }

  override size(): number {
    return this.#source.size();
  }

  override isEmpty(): boolean {
    return this.#source.isEmpty();
  }

  override containsKey(key: unknown): boolean {
    return this.#source.containsKey(key);
  }

  override containsValue(value: unknown): boolean {
    return this.#source.containsValue(value);
  }

  override get(key: unknown): V | null {
    return this.#source.get(key);
  }

  override getOrDefault(key: unknown, fallback: V | null): never {
    return this.#source.getOrDefault(key, fallback) as never;
  }

  override put(key: K, value: V): V | null {
    return this.writable.put(key, value);
  }

  override putAll(source: MapLike<K, V>): void {
    this.writable.putAll(source);
  }

  override putIfAbsent(key: K, value: V): V | null {
    return this.writable.putIfAbsent(key, value);
  }

  override remove(...args: unknown[]): never {
    return this.writable.remove(...(args as [K])) as never;
  }

  override replace(...args: unknown[]): never {
    return this.writable.replace(...(args as [K, V])) as never;
  }

  override replaceAll(replacer: BiFunction<K, V, V>): void {
    this.writable.replaceAll(replacer);
  }

  override computeIfAbsent(key: K, create: Function<K, V | null>): never {
    return this.writable.computeIfAbsent(key, create) as never;
  }

  override computeIfPresent(key: K, update: BiFunction<K, V, V | null>): V | null {
    return this.writable.computeIfPresent(key, update);
  }

  override compute(key: K, update: BiFunction<K, V | null, V | null>): never {
    return this.writable.compute(key, update) as never;
  }

  override merge(key: K, value: V, combine: BiFunction<V, V, V | null>): never {
    return this.writable.merge(key, value, combine) as never;
  }

  override clear(): void {
    this.writable.clear();
  }

  override equals(other: unknown): boolean {
    return other === this || this.#source.equals(other);
  }

  override hashCode(): number {
    return this.#source.hashCode();
  }

  override toString(): string {
    return this.#source.toString();
  }
}
