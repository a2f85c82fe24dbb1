import { toBoolean } from '../../../../internal/atomic/kinds.js';
import { AtomicValue } from '../../../../internal/atomic/values.js';
import { declareClass } from '../../../../internal/classes.js';

/** A `boolean` that can be tested and set in one step. */
export class AtomicBoolean extends AtomicValue<boolean, boolean> {
  static {
    declareClass(this, 'java.util.concurrent.atomic.AtomicBoolean', 'Serializable');
  }

  /** Starts at `initial`, or else at false. */
  constructor(initial = false) {
    super({ take: toBoolean }, initial);
  }
}
