import type { Comparator } from '../../java/util/Comparator.js';
import type { Consumer } from '../../java/util/function/Consumer.js';
import type { Spliterator } from '../../java/util/Spliterator.js';
import { nonNull } from '../arguments.js';
import { SpliteratorBase } from '../spliterators.js';

/** Stands in for a spliterator, and does not ask for it until its elements or its size are wanted. */
export class DeferredSpliterator<T> extends SpliteratorBase<T> {
  readonly #get: () => Spliterator<T>;
  #source: Spliterator<T> | undefined;

  constructor(get: () => Spliterator<T>, characteristics: number) {
    super(characteristics);
    this.#get = get;
  }

  #bind(): Spliterator<T> {
    return (this.#source ??= nonNull(this.#get()));
  }

  tryAdvance(action: Consumer<T>): boolean {
    nonNull(action);
    return this.#bind().tryAdvance(action);
  }

  override forEachRemaining(action: Consumer<T>): void {
    nonNull(action);
    this.#bind().forEachRemaining(action);
  }

  trySplit(): Spliterator<T> | null {
    return this.#bind().trySplit();
  }

  estimateSize(): number {
    return this.#bind().estimateSize();
  }

  override getExactSizeIfKnown(): number {
    return this.#bind().getExactSizeIfKnown();
  }

  override getComparator(): Comparator<T> | null {
    return this.#source ? this.#source.getComparator() : super.getComparator();
  }
}
