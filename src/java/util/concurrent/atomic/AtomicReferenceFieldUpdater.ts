import { nonNull, wrongArgument } from '../../../../internal/arguments.js';
import { referenceKind } from '../../../../internal/atomic/kinds.js';
import { FieldUpdater, updaterOf } from '../../../../internal/atomic/updaters.js';
import { declareClass } from '../../../../internal/classes.js';
import { canonical } from '../../../../internal/equality.js';
import { ClassCastException } from '../../../lang/ClassCastException.js';
import type { BinaryOperator } from '../../function/BinaryOperator.js';
import type { UnaryOperator } from '../../function/UnaryOperator.js';

/** Works on a field of other objects as an AtomicReference does on its own value. */
export abstract class AtomicReferenceFieldUpdater<T, V> extends FieldUpdater<
  T,
  V,
  V,
  UnaryOperator<V>,
  BinaryOperator<V>
> {
  static {
    declareClass(this, 'java.util.concurrent.atomic.AtomicReferenceFieldUpdater');
  }

  /**
   * An updater for the property `field` of the instances of `type`. The property cannot be `#private`. The updater
   * throws ClassCastException for an object of another class, and IllegalArgumentException for one without the
   * property. Storing an object that is no `valueType` throws ClassCastException too; primitives are not checked.
   */
  static newUpdater<U, W>(
    type: { readonly name: string; readonly prototype: U & object },
    valueType: object,
    field: string,
  ): AtomicReferenceFieldUpdater<U, W> {
    if (Object(nonNull(valueType)) !== valueType) throw wrongArgument('a class', valueType);
    const isChecked = valueType !== Object && Symbol.hasInstance in valueType;
    return updaterOf(AtomicReferenceFieldUpdater, type, field, referenceKind(), (given) => {
      const value = canonical(given);
      if (isChecked && Object(value) === value && !(value instanceof (valueType as ObjectConstructor)))
        throw new ClassCastException();
      return value;
    });
  }

  /** For subclasses. */
  protected constructor() {
    super(referenceKind());
  }
}
