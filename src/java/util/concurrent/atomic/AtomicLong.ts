import type { LongLike } from '../../../../internal/arguments.js';
import { LONG } from '../../../../internal/atomic/kinds.js';
import { AtomicNumber } from '../../../../internal/atomic/values.js';
import { declareClass } from '../../../../internal/classes.js';
import type { LongBinaryOperator } from '../../function/LongBinaryOperator.js';
import type { LongUnaryOperator } from '../../function/LongUnaryOperator.js';

/**
 * A `long` that can be read and changed in one step. It takes numbers and bigints, gives bigints, to its operators
 * too, and wraps on overflow.
 */
export class AtomicLong extends AtomicNumber<bigint, LongLike, LongUnaryOperator, LongBinaryOperator> {
  static {
    declareClass(this, 'java.util.concurrent.atomic.AtomicLong', 'Serializable');
  }

  /** Starts at `initial`, or else at 0. */
  constructor(initial: LongLike = 0n) {
    super(LONG, initial);
  }
}
