import type { LongLike } from '../../internal/arguments.js';
import { declareClass } from '../../internal/classes.js';
import { StatisticsBase } from '../../internal/streams/StatisticsBase.js';

/** The count, sum, minimum, maximum and mean of `long` values. It serves as a LongConsumer. */
export class LongSummaryStatistics extends StatisticsBase<bigint> {
  static {
    declareClass(this, 'java.util.LongSummaryStatistics');
  }

  /** Starts with no values. */
  constructor();
  /**
   * Starts from the figures of `count` values. With a count of 0, the others are ignored.
   * @throws IllegalArgumentException if `count` is negative, or `min` is above `max`.
   */
  constructor(count: LongLike, min: LongLike, max: LongLike, sum: LongLike);
  constructor(...state: unknown[]) {
    super('Long', 2n ** 63n - 1n, -(2n ** 63n), state);
  }
}
