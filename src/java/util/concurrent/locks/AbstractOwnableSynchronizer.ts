import { declareClass } from '../../../../internal/classes.js';
import type { Thread } from '../../../lang/Thread.js';

/** A base for synchronizers that one thread can own. The deadlock report names that thread. */
export abstract class AbstractOwnableSynchronizer {
  static {
    declareClass(this, 'java.util.concurrent.locks.AbstractOwnableSynchronizer', 'Serializable');
  }

  #owner: Thread | null = null;

  /** Makes a synchronizer with no owner. */
  constructor() {}

  /** Notes the owner; `null` means none. */
  protected setExclusiveOwnerThread(thread: Thread | null): void {
    this.#owner = thread ?? null;
  }

  /** What {@link setExclusiveOwnerThread} was last given. */
  protected getExclusiveOwnerThread(): Thread | null {
    return this.#owner;
  }
}
