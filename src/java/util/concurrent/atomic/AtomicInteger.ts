import { INT } from '../../../../internal/atomic/kinds.js';
import { AtomicNumber } from '../../../../internal/atomic/values.js';
import { declareClass } from '../../../../internal/classes.js';
import type { IntBinaryOperator } from '../../function/IntBinaryOperator.js';
import type { IntUnaryOperator } from '../../function/IntUnaryOperator.js';

/** An `int` that can be read and changed in one step. It wraps on overflow, as in Java. */
export class AtomicInteger extends AtomicNumber<number, number, IntUnaryOperator, IntBinaryOperator> {
  static {
    declareClass(this, 'java.util.concurrent.atomic.AtomicInteger', 'Serializable');
  }

  /** Starts at `initial`, or else at 0. */
  constructor(initial = 0) {
    super(INT, initial);
  }
}
