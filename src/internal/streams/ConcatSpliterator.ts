import { IllegalStateException } from '../../java/lang/IllegalStateException.js';
import type { Comparator } from '../../java/util/Comparator.js';
import type { Consumer } from '../../java/util/function/Consumer.js';
import type { Spliterator } from '../../java/util/Spliterator.js';
import { DISTINCT, SIZED, SORTED, SUBSIZED } from '../characteristics.js';
import { SpliteratorBase, UNKNOWN_SIZE } from '../spliterators.js';

/** One spliterator after another. It splits between the two. */
export class ConcatSpliterator<T> extends SpliteratorBase<T> {
  /** Null once it is used up or split off. */
  #first: Spliterator<T> | null;
  readonly #second: Spliterator<T>;
  readonly #lost: number;

  constructor(first: Spliterator<T>, second: Spliterator<T>) {
    super(0);
    this.#first = first;
    this.#second = second;
    // Observed: both parts are asked their size at once, which binds them to their collections.
    const overflows = first.estimateSize() + second.estimateSize() >= UNKNOWN_SIZE;
    this.#lost = DISTINCT | SORTED | (overflows ? SIZED | SUBSIZED : 0);
  }

  tryAdvance(action: Consumer<T>): boolean {
    if (this.#first?.tryAdvance(action)) return true;
    this.#first = null;
    return this.#second.tryAdvance(action);
  }

  override forEachRemaining(action: Consumer<T>): void {
    this.#first?.forEachRemaining(action);
    this.#second.forEachRemaining(action);
  }

  trySplit(): Spliterator<T> | null {
    const prefix = this.#first ?? this.#second.trySplit();
    this.#first = null;
    return prefix;
  }

  estimateSize(): number {
    return Math.min((this.#first?.estimateSize() ?? 0) + this.#second.estimateSize(), UNKNOWN_SIZE);
  }

  override characteristics(): number {
    return this.#second.characteristics() & (this.#first ? this.#first.characteristics() & ~this.#lost : -1);
  }

  override getComparator(): Comparator<T> | null {
    if (this.#first) throw new IllegalStateException();
    return this.#second.getComparator();
  }
}
