import { toDouble } from '../../../../internal/arguments.js';
import { Adder, TOTAL } from '../../../../internal/atomic/totals.js';
import { declareClass } from '../../../../internal/classes.js';

/** A `double` sum, added up in the order of the calls. */
export class DoubleAdder extends Adder<number> {
  static {
    declareClass(this, 'java.util.concurrent.atomic.DoubleAdder', 'Serializable');
  }

  /** Starts at 0. */
  constructor() {
    super(0);
  }

  /** Adds `value`. */
  add(value: number): void {
    this[TOTAL] += toDouble(value);
  }
}
