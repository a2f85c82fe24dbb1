import type { Spliterator } from '../../java/util/Spliterator.js';
import { toCount, toInt, type LongLike } from '../arguments.js';
import { SIZED, SUBSIZED } from '../characteristics.js';
import { declareClass } from '../classes.js';
import { ArraySpliterator, SpliteratorBase, UNKNOWN_SIZE } from '../spliterators.js';

/** The base for a spliterator of your own. Supply `tryAdvance`. */
export abstract class AbstractSpliterator<T> extends SpliteratorBase<T> {
  static {
    declareClass(this, 'java.util.Spliterators$AbstractSpliterator');
  }

  #estimate: number;
  #batchSize = 0;

  /** `estimate` is about how many elements there are, or `Long.MAX_VALUE` if that is unknown. */
  constructor(estimate: LongLike, characteristics: number) {
    super(toInt(characteristics) & SIZED ? characteristics | SUBSIZED : toInt(characteristics));
    this.#estimate = toCount(estimate);
  }

  /** Hands over the next elements: 1,024 more at each call than at the last. */
  trySplit(): Spliterator<T> | null {
    if (this.#estimate <= 1) return null;
    const limit = Math.min(this.#batchSize + 1024, this.#estimate);
    const batch: T[] = [];
    while (batch.length < limit && this.tryAdvance((element) => batch.push(element)));
    if (batch.length === 0) return null;
    this.#batchSize = batch.length;
    if (this.#estimate !== UNKNOWN_SIZE) this.#estimate -= batch.length;
    return new ArraySpliterator(batch, 0, batch.length, this.characteristics());
  }

  /** The estimate given at first, less the elements that were split off. */
  estimateSize(): number {
    return this.#estimate;
  }
}
