import type { LongLike } from '../../internal/arguments.js';
import { declareClass } from '../../internal/classes.js';
import { StatisticsBase } from '../../internal/streams/StatisticsBase.js';

/** The count, sum, minimum, maximum and mean of `int` values. The sum is a `long`, and so a bigint. It serves as an IntConsumer. */
export class IntSummaryStatistics extends StatisticsBase<number, bigint> {
  static {
    declareClass(this, 'java.util.IntSummaryStatistics');
  }

  /** Starts with no values. */
  constructor();
  /**
   * Starts from the figures of `count` values. With a count of 0, the others are ignored.
   * @throws IllegalArgumentException if `count` is negative, or `min` is above `max`.
   */
  constructor(count: LongLike, min: number, max: number, sum: LongLike);
  constructor(...state: unknown[]) {
    super('Int', 2 ** 31 - 1, -(2 ** 31), state);
  }
}
