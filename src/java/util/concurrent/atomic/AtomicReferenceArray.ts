import { AtomicArray } from '../../../../internal/atomic/arrays.js';
import { referenceKind } from '../../../../internal/atomic/kinds.js';
import { declareClass } from '../../../../internal/classes.js';
import type { BinaryOperator } from '../../function/BinaryOperator.js';
import type { UnaryOperator } from '../../function/UnaryOperator.js';

/** A fixed number of references, each of which works as an AtomicReference does. */
export class AtomicReferenceArray<V> extends AtomicArray<V, V, UnaryOperator<V>, BinaryOperator<V>> {
  static {
    declareClass(this, 'java.util.concurrent.atomic.AtomicReferenceArray', 'Serializable');
  }

  /**
   * Makes `length` elements, each `null`.
   * @throws NegativeArraySizeException if `length` is negative.
   */
  constructor(length: number);
  /** Copies `array`. */
  constructor(array: ArrayLike<V>);
  constructor(source: number | ArrayLike<V>) {
    super(referenceKind(), source, null as V);
  }
}
