import type { Consumer } from '../../java/util/function/Consumer.js';
import { toFunction } from '../arguments.js';
import { RangeSpliterator } from '../streams/RangeSpliterator.js';

/** Counts the draws of a random stream. Observed: a draw whose action throws does not count. */
export class DrawSpliterator extends RangeSpliterator<number> {
  override tryAdvance(action: Consumer<number>): boolean {
    const accept = toFunction(action, 'accept');
    if (this.estimateSize() === 0) return false;
    accept(0);
    super.tryAdvance(() => {});
    return true;
  }
}
