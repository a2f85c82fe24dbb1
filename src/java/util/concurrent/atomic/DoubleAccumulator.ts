import { toDouble } from '../../../../internal/arguments.js';
import { Accumulator } from '../../../../internal/atomic/totals.js';
import { declareClass } from '../../../../internal/classes.js';
import type { DoubleBinaryOperator } from '../../function/DoubleBinaryOperator.js';

/** A `double` that a function combines with each new value, such as a running maximum. */
export class DoubleAccumulator extends Accumulator<number, number> {
  static {
    declareClass(this, 'java.util.concurrent.atomic.DoubleAccumulator', 'Serializable');
  }

  /** Starts at `identity`. */
  constructor(operator: DoubleBinaryOperator, identity: number) {
    super({ take: toDouble, method: 'applyAsDouble', result: toDouble }, operator, identity);
  }
}
