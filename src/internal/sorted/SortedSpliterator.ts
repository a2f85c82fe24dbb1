// Where the JDK's spliterators split depends on the shape of its tree or on chance. These split off batches instead.
import type { Comparator } from '../../java/util/Comparator.js';
import type { Consumer } from '../../java/util/function/Consumer.js';
import type { Iterator } from '../../java/util/Iterator.js';
import type { Map } from '../../java/util/Map.js';
import type { Spliterator } from '../../java/util/Spliterator.js';
import { DISTINCT, ORDERED, SORTED } from '../characteristics.js';
import { byKey } from '../functions/comparators.js';
import { IteratorSpliterator, UNKNOWN_SIZE } from '../spliterators.js';
import type { Part, Scope } from './Rules.js';

/** What the keys, and the entries, of an ascending map are. */
export const SORTED_SET = DISTINCT | SORTED | ORDERED;

/** How one collection of a map is traversed. */
export interface Traversal<T> {
  readonly characteristics: number;
  iterator(): Iterator<T>;
  /** The estimate. Without it the size is unknown, and nothing is split off. */
  size?(): number;
  /** Runs after the action has, and throws if that did what it must not. */
  check?(): void;
}

export class SortedSpliterator<K, V, T> extends IteratorSpliterator<T> {
  readonly #scope: Scope<K, V>;
  readonly #part: Part;
  readonly #traversal: Traversal<T>;

  constructor(scope: Scope<K, V>, part: Part, traversal: Traversal<T>) {
    super({ size: () => UNKNOWN_SIZE, ...traversal }, traversal.characteristics, false);
    this.#scope = scope;
    this.#part = part;
    this.#traversal = traversal;
  }

  override tryAdvance(action: Consumer<T>): boolean {
    const advanced = super.tryAdvance(action);
    if (advanced) this.#traversal.check?.();
    return advanced;
  }

  override forEachRemaining(action: Consumer<T>): void {
    if (!super.tryAdvance(action)) return;
    super.forEachRemaining(action);
    this.#traversal.check?.();
  }

  override trySplit(): Spliterator<T> | null {
    const batch = this.#traversal.size ? super.trySplit() : null;
    return batch && Object.assign(batch, { getComparator: () => this.getComparator() });
  }

  override getComparator(): Comparator<T> | null {
    if (!this.hasCharacteristics(SORTED)) return super.getComparator();
    const order = this.#scope.map.comparator();
    if (this.#part === 'keys') return order as Comparator<unknown> | null;
    return byKey((entry: T) => (entry as Map.Entry<K, V>).getKey(), order === null ? [] : [order]);
  }
}
