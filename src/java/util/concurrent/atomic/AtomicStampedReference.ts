import { toInt } from '../../../../internal/arguments.js';
import { TAG, TaggedReference } from '../../../../internal/atomic/TaggedReference.js';
import { declareClass } from '../../../../internal/classes.js';

/** A reference and an `int` stamp that are compared and replaced together. */
export class AtomicStampedReference<V> extends TaggedReference<V, number> {
  static {
    declareClass(this, 'java.util.concurrent.atomic.AtomicStampedReference');
  }

  /** Starts with this reference and stamp. */
  constructor(reference: V, stamp: number) {
    super(toInt, reference, stamp);
  }

  /** The stamp. */
  getStamp(): number {
    return this[TAG];
  }

  /** Stores `stamp` if the reference is `expected`. Returns whether it was. */
  attemptStamp(expected: V, stamp: number): boolean {
    return this.compareAndSet(expected, expected, this[TAG], stamp);
  }
}
