import { toInt } from '../../../../internal/arguments.js';
import { declareClass } from '../../../../internal/classes.js';
import { QueuedCondition, QueuedSynchronizer } from '../../../../internal/queued/QueuedSynchronizer.js';

class ConditionObject extends QueuedCondition {
  static {
    declareClass(this, 'java.util.concurrent.locks.AbstractQueuedSynchronizer$ConditionObject');
  }
}

/**
 * A base for synchronizers whose state is an `int`. A subclass overrides `tryAcquire` and `tryRelease`, or their shared
 * forms, none of which may be async; this class does the waiting, in the engine of the built-in locks.
 *
 * @example
 * ```ts
 * import { AbstractQueuedSynchronizer } from 'juc-ts';
 *
 * class Mutex extends AbstractQueuedSynchronizer {
 *   protected override tryAcquire(): boolean {
 *     return this.compareAndSetState(0, 1);
 *   }
 *   protected override tryRelease(): boolean {
 *     return this.compareAndSetState(1, 0);
 *   }
 * }
 * const mutex = new Mutex();
 * await mutex.acquire(1);
 * mutex.release(1);
 * ```
 */
export abstract class AbstractQueuedSynchronizer extends QueuedSynchronizer<number, number> {
  static {
    declareClass(this, 'java.util.concurrent.locks.AbstractQueuedSynchronizer');
  }

  /** Its conditions. Java's `new ConditionObject()` becomes `new AbstractQueuedSynchronizer.ConditionObject(this)`. */
  static readonly ConditionObject: typeof QueuedCondition = ConditionObject;

  /** Makes a synchronizer in the state 0. */
  constructor() {
    super(toInt);
  }
}

export declare namespace AbstractQueuedSynchronizer {
  /** A condition of this synchronizer. */
  type ConditionObject = QueuedCondition;
}
