import type { LongLike } from '../../internal/arguments.js';
import { declareClass } from '../../internal/classes.js';
import { StatisticsBase } from '../../internal/streams/StatisticsBase.js';

/** The count, sum, minimum, maximum and mean of `double` values. It serves as a DoubleConsumer. */
export class DoubleSummaryStatistics extends StatisticsBase<number> {
  static {
    declareClass(this, 'java.util.DoubleSummaryStatistics');
  }

  /** Starts with no values. */
  constructor();
  /**
   * Starts from the figures of `count` values. With a count of 0, the others are ignored.
   * @throws IllegalArgumentException if `count` is negative, or `min` is above `max`, or only some figures are NaN.
   */
  constructor(count: LongLike, min: number, max: number, sum: number);
  constructor(...state: unknown[]) {
    super('Double', Infinity, -Infinity, state);
  }
}
