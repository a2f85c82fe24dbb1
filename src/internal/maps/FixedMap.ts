// The map behind `Map.of` and its kin. The JDK's order changes with each run; this one keeps the order given.
import { IllegalArgumentException } from '../../java/lang/IllegalArgumentException.js';
import { AbstractMap } from '../../java/util/AbstractMap.js';
import { AbstractSet } from '../../java/util/AbstractSet.js';
import type { Iterator } from '../../java/util/Iterator.js';
import type { Map } from '../../java/util/Map.js';
import type { Set } from '../../java/util/Set.js';
import { nonNull } from '../arguments.js';
import { implement } from '../classes.js';
import { canonical, indexIn } from '../equality.js';
import { unsupported } from '../iteration.js';
import { textOf } from '../text.js';
import { FixedEntry } from './entries.js';
import { FixedIterator, FixedSet } from './FixedSet.js';
import { KeyList } from './KeyList.js';
import { MappedIterator } from './MappedIterator.js';

class FixedEntries<K, V> extends AbstractSet<Map.Entry<K, V>> {
  readonly #keys: readonly K[];
  readonly #values: readonly V[];

  constructor(keys: readonly K[], values: readonly V[]) {
    super();
    this.#keys = keys;
    this.#values = values;
  }

  iterator(): Iterator<Map.Entry<K, V>> {
    let index = 0;
    return new MappedIterator(new FixedIterator(this.#keys), (key) => new FixedEntry(key, this.#values[index++]));
  }

  size(): number {
    return this.#keys.length;
  }
}

/** A map that refuses every write, also one that would change nothing, and refuses to look for null. */
export class FixedMap<K, V> extends AbstractMap<K, V> {
  static {
    implement(this, 'Serializable');
  }

  readonly #keys = new KeyList<K>();
  readonly #values: V[] = [];

  constructor(pairs: Iterable<readonly [K, V]>) {
    super();
    for (const [key, value] of pairs) {
      this.#values.push(nonNull(canonical(value)));
      if (!this.#keys.add(key)) throw new IllegalArgumentException(`duplicate key: ${textOf(key)}`);
    }
  }

  entrySet(): Set<Map.Entry<K, V>> {
    const { keys } = this.#keys;
    // Observed: with one entry the JDK's entry set is a `Set.of`, which refuses more than the others do.
    if (keys.length === 1) return new FixedSet([new FixedEntry(keys[0], this.#values[0])], 'drop');
    return new FixedEntries(keys, this.#values);
  }

  override size(): number {
    return this.#values.length;
  }

  override get(key: unknown): V | null {
    return this.#values[this.#keys.indexOf(key)] ?? null;
  }

  override containsKey(key: unknown): boolean {
    return this.#keys.indexOf(key) >= 0;
  }

  override containsValue(value: unknown): boolean {
    return indexIn(nonNull(value), this.#values, 0, this.#values.length) >= 0;
  }

  override putAll(): never {
    return unsupported();
  }

  override putIfAbsent(): never {
    return unsupported();
  }

  override remove(): never {
    return unsupported();
  }

  override replace(): never {
    return unsupported();
  }

  override replaceAll(): never {
    return unsupported();
  }

  override compute(): never {
    return unsupported();
  }

  override computeIfAbsent(): never {
    return unsupported();
  }

  override computeIfPresent(): never {
    return unsupported();
  }

  override merge(): never {
    return unsupported();
  }

  override clear(): never {
    return unsupported();
  }
}
