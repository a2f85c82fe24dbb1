import { TAG, TaggedReference } from '../../../../internal/atomic/TaggedReference.js';
import { toBoolean } from '../../../../internal/atomic/kinds.js';
import { declareClass } from '../../../../internal/classes.js';

/** A reference and a `boolean` mark that are compared and replaced together. */
export class AtomicMarkableReference<V> extends TaggedReference<V, boolean> {
  static {
    declareClass(this, 'java.util.concurrent.atomic.AtomicMarkableReference');
  }

  /** Starts with this reference and mark. */
  constructor(reference: V, mark: boolean) {
    super(toBoolean, reference, mark);
  }

  /** The mark. */
  isMarked(): boolean {
    return this[TAG];
  }

  /** Stores `mark` if the reference is `expected`. Returns whether it was. */
  attemptMark(expected: V, mark: boolean): boolean {
    return this.compareAndSet(expected, expected, this[TAG], mark);
  }
}
