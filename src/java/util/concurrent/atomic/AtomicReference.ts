import { referenceKind } from '../../../../internal/atomic/kinds.js';
import { UpdatableValue } from '../../../../internal/atomic/values.js';
import { declareClass } from '../../../../internal/classes.js';
import type { BinaryOperator } from '../../function/BinaryOperator.js';
import type { UnaryOperator } from '../../function/UnaryOperator.js';

/** A reference that can be compared and replaced in one step. Give `V` a `| null` if it may be empty. */
export class AtomicReference<V> extends UpdatableValue<V, V, UnaryOperator<V>, BinaryOperator<V>> {
  static {
    declareClass(this, 'java.util.concurrent.atomic.AtomicReference', 'Serializable');
  }

  /** Starts at `initial`, or else at `null`. */
  constructor(initial?: V) {
    super(referenceKind(), initial as V);
  }
}
