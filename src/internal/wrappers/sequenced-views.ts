// `sequencedKeySet`, `sequencedValues` and `sequencedEntrySet` for any sequenced map, in terms of its plain views and
// its `reversed`.
import type { Collection } from '../../java/util/Collection.js';
import type { Map } from '../../java/util/Map.js';
import type { SequencedCollection } from '../../java/util/SequencedCollection.js';
import type { SequencedMap } from '../../java/util/SequencedMap.js';
import type { SequencedSet } from '../../java/util/SequencedSet.js';
import { implement } from '../classes.js';
import { removeCurrent, unsupported } from '../iteration.js';
import { CollectionWrapper } from './CollectionWrapper.js';

class SequencedView<E, R extends SequencedCollection<E>> extends CollectionWrapper<E> {
  static {
    implement(this, 'SequencedCollection');
  }

  readonly #reverse: () => R;

  constructor(source: Collection<E>, reverse: () => R) {
    super(source, 'write');
    this.#reverse = reverse;
  }

  reversed(): R {
    return this.#reverse();
  }

  override add(): boolean {
    return unsupported();
  }

  override addAll(): boolean {
    return unsupported();
  }

  addFirst(): void {
    unsupported();
  }

  addLast(): void {
    unsupported();
  }

  getFirst(): E {
    return this.iterator().next();
  }

  getLast(): E {
    return this.reversed().getFirst();
  }

  removeFirst(): E {
    const iterator = this.iterator();
    const first = iterator.next();
    removeCurrent(iterator);
    return first;
  }

  removeLast(): E {
    return this.reversed().removeFirst();
  }
}

class SequencedSetView<E> extends SequencedView<E, SequencedSet<E>> {
  static {
    implement(this, 'Set', 'SequencedSet');
  }
}

export function sequencedKeys<K, V>(map: SequencedMap<K, V>): SequencedSet<K> {
  return new SequencedSetView(map.keySet(), () => map.reversed().sequencedKeySet());
}

export function sequencedValues<K, V>(map: SequencedMap<K, V>): SequencedCollection<V> {
  return new SequencedView(map.values(), () => map.reversed().sequencedValues());
}

export function sequencedEntries<K, V>(map: SequencedMap<K, V>): SequencedSet<Map.Entry<K, V>> {
  return new SequencedSetView(map.entrySet(), () => map.reversed().sequencedEntrySet());
}
