import { AbstractMap } from '../../java/util/AbstractMap.js';
import { AbstractSet } from '../../java/util/AbstractSet.js';
import type { Iterator } from '../../java/util/Iterator.js';
import type { Map } from '../../java/util/Map.js';
import type { Set } from '../../java/util/Set.js';
import { ImmutableList } from '../lists/ImmutableList.js';
import { SimpleImmutableEntry } from '../maps/entries.js';

class Entries<V> extends AbstractSet<Map.Entry<boolean, V>> {
  readonly #sides: readonly V[];

  constructor(sides: readonly V[]) {
    super();
    this.#sides = sides;
  }

  iterator(): Iterator<Map.Entry<boolean, V>> {
    return new ImmutableList(this.#sides.map((value, index) => new SimpleImmutableEntry(index > 0, value))).iterator();
  }

  size(): number {
    return 2;
  }
}

/** The result of `partitioningBy`: a map from false and true, which cannot change. */
export class Partition<V> extends AbstractMap<boolean, V> {
  readonly #sides: readonly V[];

  constructor(rejected: V, accepted: V) {
    super();
    this.#sides = [rejected, accepted];
  }

  override get(key: unknown): V | null {
    return typeof key === 'boolean' ? this.#sides[Number(key)] : null;
  }

  entrySet(): Set<Map.Entry<boolean, V>> {
    return new Entries(this.#sides);
  }
}
