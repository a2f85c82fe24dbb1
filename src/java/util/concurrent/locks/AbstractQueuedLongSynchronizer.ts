import { toLong, type LongLike } from '../../../../internal/arguments.js';
import { declareClass } from '../../../../internal/classes.js';
import { QueuedCondition, QueuedSynchronizer } from '../../../../internal/queued/QueuedSynchronizer.js';

class ConditionObject extends QueuedCondition {
  static {
    declareClass(this, 'java.util.concurrent.locks.AbstractQueuedLongSynchronizer$ConditionObject');
  }
}

/** An AbstractQueuedSynchronizer whose state is a `long`. Its hooks are handed bigints. */
export abstract class AbstractQueuedLongSynchronizer extends QueuedSynchronizer<bigint, LongLike> {
  static {
    declareClass(this, 'java.util.concurrent.locks.AbstractQueuedLongSynchronizer');
  }

  /** Its conditions. Java's `new ConditionObject()` becomes `new AbstractQueuedLongSynchronizer.ConditionObject(this)`. */
  static readonly ConditionObject: typeof QueuedCondition = ConditionObject;

  /** Makes a synchronizer in the state 0. */
  constructor() {
    super(toLong);
  }
}

export declare namespace AbstractQueuedLongSynchronizer {
  /** A condition of this synchronizer. */
  type ConditionObject = QueuedCondition;
}
