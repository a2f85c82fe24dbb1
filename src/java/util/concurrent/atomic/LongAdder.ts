import { toLong, type LongLike } from '../../../../internal/arguments.js';
import { LONG } from '../../../../internal/atomic/kinds.js';
import { Adder, TOTAL } from '../../../../internal/atomic/totals.js';
import { declareClass } from '../../../../internal/classes.js';

/** A `long` sum. It takes numbers and bigints, gives bigints, and wraps on overflow. */
export class LongAdder extends Adder<bigint> {
  static {
    declareClass(this, 'java.util.concurrent.atomic.LongAdder', 'Serializable');
  }

  /** Starts at 0. */
  constructor() {
    super(0n);
  }

  /** Adds `value`. */
  add(value: LongLike): void {
    this[TOTAL] = LONG.add(this[TOTAL], toLong(value));
  }

  /** Adds one. */
  increment(): void {
    this.add(1n);
  }

  /** Subtracts one. */
  decrement(): void {
    this.add(-1n);
  }
}
