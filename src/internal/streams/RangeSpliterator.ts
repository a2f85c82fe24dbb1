import type { Consumer } from '../../java/util/function/Consumer.js';
import type { Spliterator } from '../../java/util/Spliterator.js';
import { toFunction } from '../arguments.js';
import { DISTINCT, IMMUTABLE, NONNULL, ORDERED, SIZED, SORTED, SUBSIZED } from '../characteristics.js';
import { SpliteratorBase, UNKNOWN_SIZE } from '../spliterators.js';

/** The whole numbers in `from..to`, the end excluded, as numbers or as bigints. */
export class RangeSpliterator<T extends number | bigint> extends SpliteratorBase<T> {
  #from: T;
  readonly #to: T;

  constructor(from: T, to: T) {
    // A range of longs can hold more elements than a long can count.
    const countable = typeof from === 'number' || (to as bigint) - (from as bigint) < UNKNOWN_SIZE;
    super(ORDERED | IMMUTABLE | NONNULL | (countable ? SIZED | SUBSIZED | DISTINCT | SORTED : 0));
    this.#from = from;
    this.#to = to > from ? to : from;
  }

  tryAdvance(action: Consumer<T>): boolean {
    const accept = toFunction(action, 'accept');
    if (this.#from >= this.#to) return false;
    accept(this.#from++ as T);
    return true;
  }

  override forEachRemaining(action: Consumer<T>): void {
    const accept = toFunction(action, 'accept');
    const from = this.#from;
    this.#from = this.#to;
    for (let value = from; value < this.#to; value++) accept(value);
  }

  trySplit(): Spliterator<T> | null {
    const from = this.#from;
    const size = BigInt(this.#to) - BigInt(from);
    if (size <= 1) return null;
    // Observed: a range of 2^24 elements or more gives away an eighth, not a half.
    const middle = BigInt(from) + size / (size < 2 ** 24 ? 2n : 8n);
    this.#from = (typeof from === 'number' ? Number(middle) : middle) as T;
    return new RangeSpliterator(from, this.#from);
  }

  estimateSize(): number {
    return Math.min(Number(this.#to - this.#from), UNKNOWN_SIZE);
  }
}
