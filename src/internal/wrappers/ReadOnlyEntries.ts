// The entry set of a map that only reads. Every way out for an entry wraps it, so that `setValue` is out of reach.
import type { Consumer } from '../../java/util/function/Consumer.js';
import type { IntFunction } from '../../java/util/function/IntFunction.js';
import type { Iterator } from '../../java/util/Iterator.js';
import type { Map } from '../../java/util/Map.js';
import type { Set } from '../../java/util/Set.js';
import type { Spliterator } from '../../java/util/Spliterator.js';
import type { Comparator } from '../../java/util/Comparator.js';
import { toFunction } from '../arguments.js';
import { isA } from '../classes.js';
import { asCollection, type CollectionLike } from '../collection-arguments.js';
import { intoArray } from '../CollectionBase.js';
import { NativeIterator, unsupported } from '../iteration.js';
import { EntryBase, isEntry } from '../maps/entries.js';
import { MappedIterator } from '../maps/MappedIterator.js';
import { SpliteratorBase } from '../spliterators.js';
import { SetWrapper } from './CollectionWrapper.js';

class ReadOnlyEntry<K, V> extends EntryBase<K, V> {
  readonly #source: Map.Entry<K, V>;

  constructor(source: Map.Entry<K, V>) {
    super();
    this.#source = source;
  }

  getKey(): K {
    return this.#source.getKey();
  }

  getValue(): V {
    return this.#source.getValue();
  }

  setValue(): V {
    return unsupported();
  }

  override hashCode(): number {
    return this.#source.hashCode();
  }
}

/** `entry` without its `setValue`. */
export function readOnlyEntry<K, V>(entry: Map.Entry<K, V>): Map.Entry<K, V> {
  return new ReadOnlyEntry(entry);
}

function shielding<K, V>(action: Consumer<Map.Entry<K, V>>): Consumer<Map.Entry<K, V>> {
  const accept = toFunction(action, 'accept');
  return (entry) => accept(readOnlyEntry(entry));
}

class ReadOnlyEntrySpliterator<K, V> extends SpliteratorBase<Map.Entry<K, V>> {
  readonly #source: Spliterator<Map.Entry<K, V>>;

  constructor(source: Spliterator<Map.Entry<K, V>>) {
    super(0);
    this.#source = source;
  }

  tryAdvance(action: Consumer<Map.Entry<K, V>>): boolean {
    return this.#source.tryAdvance(shielding(action));
  }

  override forEachRemaining(action: Consumer<Map.Entry<K, V>>): void {
    this.#source.forEachRemaining(shielding(action));
  }

  trySplit(): Spliterator<Map.Entry<K, V>> | null {
    const part = this.#source.trySplit();
    return part && new ReadOnlyEntrySpliterator(part);
  }

  estimateSize(): number {
    return this.#source.estimateSize();
  }

  override characteristics(): number {
    return this.#source.characteristics();
  }

  override getComparator(): Comparator<Map.Entry<K, V>> | null {
    return this.#source.getComparator();
  }
}

export class ReadOnlyEntries<K, V> extends SetWrapper<Map.Entry<K, V>> {
  constructor(source: Set<Map.Entry<K, V>>) {
    super(source, 'read');
  }

  override iterator(): Iterator<Map.Entry<K, V>> {
    return new MappedIterator(super.iterator(), readOnlyEntry);
  }

  override [Symbol.iterator](): IterableIterator<Map.Entry<K, V>> {
    return new NativeIterator(this.iterator());
  }

  override spliterator(): Spliterator<Map.Entry<K, V>> {
    return new ReadOnlyEntrySpliterator(super.spliterator());
  }

  override forEach(action: Consumer<Map.Entry<K, V>>): void {
    super.forEach(shielding(action));
  }

  override toArray(target?: (Map.Entry<K, V> | null)[] | IntFunction<(Map.Entry<K, V> | null)[]>): Map.Entry<K, V>[] {
    return intoArray(super.toArray().map(readOnlyEntry), target);
  }

  // The `equals` of a foreign entry or set would be handed the source's own entries, so neither is ever asked.

  override contains(entry: unknown): boolean {
    return isEntry(entry) && super.contains(readOnlyEntry(entry));
  }

  override containsAll(other: CollectionLike<unknown>): boolean {
    for (const entry of asCollection(other)) if (!this.contains(entry)) return false;
    return true;
  }

  override equals(other: unknown): boolean {
    return (
      other === this || (isA<Set<unknown>>(other, 'Set') && other.size() === this.size() && this.containsAll(other))
    );
  }
}
