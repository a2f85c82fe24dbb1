import type { LongLike } from '../../../../internal/arguments.js';
import { LONG } from '../../../../internal/atomic/kinds.js';
import { Accumulator } from '../../../../internal/atomic/totals.js';
import { declareClass } from '../../../../internal/classes.js';
import type { LongBinaryOperator } from '../../function/LongBinaryOperator.js';

/** A `long` that a function combines with each new value, such as a running maximum. The function gets bigints. */
export class LongAccumulator extends Accumulator<bigint, LongLike> {
  static {
    declareClass(this, 'java.util.concurrent.atomic.LongAccumulator', 'Serializable');
  }

  /** Starts at `identity`. */
  constructor(operator: LongBinaryOperator, identity: LongLike) {
    super(LONG, operator, identity);
  }
}
