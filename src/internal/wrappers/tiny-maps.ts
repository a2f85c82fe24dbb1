// The maps of no entry and of one. As in Java, `remove`, `clear` and `putAll` succeed when they have nothing to do, and
// the conditional writes never do.
import { AbstractMap } from '../../java/util/AbstractMap.js';
import type { Map } from '../../java/util/Map.js';
import type { Set } from '../../java/util/Set.js';
import { declareClass } from '../classes.js';
import { callEquals, canonical } from '../equality.js';
import { unsupported } from '../iteration.js';
import { SimpleImmutableEntry } from '../maps/entries.js';
import { SingletonSet } from './tiny-sets.js';

abstract class TinyMap<K, V> extends AbstractMap<K, V> {
  /** `never` makes it fit both overloads. */
  override remove(...args: unknown[]): never {
    return (args.length > 1 ? unsupported() : super.remove(args[0])) as never;
  }

  override putIfAbsent(): never {
    return unsupported();
  }

  override replace(): never {
    return unsupported();
  }

  override computeIfAbsent(): never {
    return unsupported();
  }

  override computeIfPresent(): never {
    return unsupported();
  }

  override compute(): never {
    return unsupported();
  }

  override merge(): never {
    return unsupported();
  }
}

export class EmptyMap extends TinyMap<never, never> {
  static {
    declareClass(this, 'java.util.Collections$EmptyMap', 'Serializable');
  }

  readonly #nothing: Set<never>;

  /** `nothing` is the one empty set, which serves as keys, values and entries. */
  constructor(nothing: Set<never>) {
    super();
    this.#nothing = nothing;
  }

  override keySet(): Set<never> {
    return this.#nothing;
  }

  override values(): Set<never> {
    return this.#nothing;
  }

  entrySet(): Set<never> {
    return this.#nothing;
  }
}

export class SingletonMap<K, V> extends TinyMap<K, V> {
  static {
    declareClass(this, 'java.util.Collections$SingletonMap', 'Serializable');
  }

  readonly #key: K;
  readonly #value: V;
  #keys: Set<K> | undefined;
  #values: Set<V> | undefined;
  #entries: Set<Map.Entry<K, V>> | undefined;

  constructor(key: K, value: V) {
    super();
    this.#key = key;
    this.#value = value;
  }

  override size(): number {
    return 1;
  }

  override get(key: unknown): V | null {
    return callEquals(canonical(key), this.#key) ? this.#value : null;
  }

  override keySet(): Set<K> {
    return (this.#keys ??= new SingletonSet(this.#key));
  }

  override values(): Set<V> {
    return (this.#values ??= new SingletonSet(this.#value));
  }

  entrySet(): Set<Map.Entry<K, V>> {
    return (this.#entries ??= new SingletonSet<Map.Entry<K, V>>(new SimpleImmutableEntry(this.#key, this.#value)));
  }

  override replaceAll(): void {
    unsupported();
  }
}
