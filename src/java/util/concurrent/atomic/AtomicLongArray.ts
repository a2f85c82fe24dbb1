import type { LongLike } from '../../../../internal/arguments.js';
import { AtomicNumberArray } from '../../../../internal/atomic/arrays.js';
import { LONG } from '../../../../internal/atomic/kinds.js';
import { declareClass } from '../../../../internal/classes.js';
import type { LongBinaryOperator } from '../../function/LongBinaryOperator.js';
import type { LongUnaryOperator } from '../../function/LongUnaryOperator.js';

/** A fixed number of `long` values, each of which works as an AtomicLong does. */
export class AtomicLongArray extends AtomicNumberArray<bigint, LongLike, LongUnaryOperator, LongBinaryOperator> {
  static {
    declareClass(this, 'java.util.concurrent.atomic.AtomicLongArray', 'Serializable');
  }

  /**
   * Makes `length` elements, each 0.
   * @throws NegativeArraySizeException if `length` is negative.
   */
  constructor(length: number);
  /** Copies `array`. */
  constructor(array: ArrayLike<LongLike>);
  constructor(source: number | ArrayLike<LongLike>) {
    super(LONG, source);
  }
}
