import type { LongLike } from '../../../internal/arguments.js';
import { declareClass } from '../../../internal/classes.js';
import { canonical } from '../../../internal/equality.js';
import { checkInterrupt } from '../../../internal/threads/context.js';
import { nanosOf } from '../../../internal/threads/durations.js';
import { blocking, THROW_TIMEOUT, WaitQueue } from '../../../internal/threads/WaitQueue.js';
import type { TimeUnit } from './TimeUnit.js';

/** Pairs threads up, and gives each what the other brought. */
export class Exchanger<V> {
  static {
    declareClass(this, 'java.util.concurrent.Exchanger');
  }

  readonly #waiters = new WaitQueue<V, V>(this);

  /** Makes an exchanger at which nobody waits. */
  constructor() {}

  /**
   * Waits for a partner, gives it `value`, and returns the partner's.
   * @throws InterruptedException if it has to wait, and the thread is interrupted before or meanwhile.
   */
  exchange(value: V): Promise<V>;
  /**
   * Waits at most this long for a partner. It fails as the untimed form does.
   * @throws TimeoutException if the time runs out.
   */
  exchange(value: V, timeout: LongLike, unit: TimeUnit): Promise<V>;
  exchange(value: V, ...limit: [] | [LongLike, TimeUnit]): Promise<V> {
    return blocking(() => {
      const nanos = limit.length === 0 ? Infinity : nanosOf(...limit);
      const partner = this.#waiters.first;
      if (partner) {
        this.#waiters.wake(partner, canonical(value));
        return partner.item;
      }
      checkInterrupt();
      return this.#waiters.waitFor(nanos, canonical(value), THROW_TIMEOUT);
    });
  }
}
