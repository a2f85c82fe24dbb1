import { INT } from '../../../../internal/atomic/kinds.js';
import { NumberFieldUpdater, updaterOf } from '../../../../internal/atomic/updaters.js';
import { declareClass } from '../../../../internal/classes.js';
import type { IntBinaryOperator } from '../../function/IntBinaryOperator.js';
import type { IntUnaryOperator } from '../../function/IntUnaryOperator.js';

/** Works on an `int` field of other objects as an AtomicInteger does on its own value. */
export abstract class AtomicIntegerFieldUpdater<T> extends NumberFieldUpdater<
  T,
  number,
  number,
  IntUnaryOperator,
  IntBinaryOperator
> {
  static {
    declareClass(this, 'java.util.concurrent.atomic.AtomicIntegerFieldUpdater');
  }

  /**
   * An updater for the property `field` of the instances of `type`. The property cannot be `#private`. The updater
   * throws ClassCastException for an object of another class, and IllegalArgumentException for one without the
   * property.
   */
  static newUpdater<U>(
    type: { readonly name: string; readonly prototype: U & object },
    field: string,
  ): AtomicIntegerFieldUpdater<U> {
    return updaterOf(AtomicIntegerFieldUpdater, type, field, INT);
  }

  /** For subclasses. */
  protected constructor() {
    super(INT);
  }
}
