import type { LongLike } from '../../../../internal/arguments.js';
import { LONG } from '../../../../internal/atomic/kinds.js';
import { NumberFieldUpdater, updaterOf } from '../../../../internal/atomic/updaters.js';
import { declareClass } from '../../../../internal/classes.js';
import type { LongBinaryOperator } from '../../function/LongBinaryOperator.js';
import type { LongUnaryOperator } from '../../function/LongUnaryOperator.js';

/** Works on a `long` field of other objects as an AtomicLong does on its own value. It stores bigints. */
export abstract class AtomicLongFieldUpdater<T> extends NumberFieldUpdater<
  T,
  bigint,
  LongLike,
  LongUnaryOperator,
  LongBinaryOperator
> {
  static {
    declareClass(this, 'java.util.concurrent.atomic.AtomicLongFieldUpdater');
  }

  /**
   * An updater for the property `field` of the instances of `type`. The property cannot be `#private`. The updater
   * throws ClassCastException for an object of another class, and IllegalArgumentException for one without the
   * property.
   */
  static newUpdater<U>(
    type: { readonly name: string; readonly prototype: U & object },
    field: string,
  ): AtomicLongFieldUpdater<U> {
    return updaterOf(AtomicLongFieldUpdater, type, field, LONG);
  }

  /** For subclasses. */
  protected constructor() {
    super(LONG);
  }
}
