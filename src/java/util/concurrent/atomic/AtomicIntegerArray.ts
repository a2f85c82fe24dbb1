import { AtomicNumberArray } from '../../../../internal/atomic/arrays.js';
import { INT } from '../../../../internal/atomic/kinds.js';
import { declareClass } from '../../../../internal/classes.js';
import type { IntBinaryOperator } from '../../function/IntBinaryOperator.js';
import type { IntUnaryOperator } from '../../function/IntUnaryOperator.js';

/** A fixed number of `int` values, each of which works as an AtomicInteger does. */
export class AtomicIntegerArray extends AtomicNumberArray<number, number, IntUnaryOperator, IntBinaryOperator> {
  static {
    declareClass(this, 'java.util.concurrent.atomic.AtomicIntegerArray', 'Serializable');
  }

  /**
   * Makes `length` elements, each 0.
   * @throws NegativeArraySizeException if `length` is negative.
   */
  constructor(length: number);
  /** Copies `array`. */
  constructor(array: ArrayLike<number>);
  constructor(source: number | ArrayLike<number>) {
    super(INT, source);
  }
}
