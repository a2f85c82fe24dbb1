import type { LongLike } from '../arguments.js';
import type { ExecutorService } from '../../java/util/concurrent/ExecutorService.js';
import { TimeUnit } from '../../java/util/concurrent/TimeUnit.js';
import { InterruptedException } from '../../java/lang/InterruptedException.js';
import { checkInterrupt, currentStrand } from '../threads/context.js';
import { nanosOf } from '../threads/durations.js';
import type { Strand } from '../threads/Strand.js';
import { blocking, WaitQueue } from '../threads/WaitQueue.js';

/** Where an executor is on its way from running to terminated. It only moves forward. */
export class Lifecycle {
  /** It takes no new tasks. */
  isShutdown = false;
  /** It runs no queued tasks either. */
  isStopped = false;
  isTerminated = false;
  readonly #waiters: WaitQueue<null, boolean>;

  /** @param workers The threads that termination waits for. */
  constructor(executor: object, workers: () => Strand[]) {
    this.#waiters = new WaitQueue(executor, { holders: workers });
  }

  /** Marks the end, and wakes those who wait for it. */
  terminate(): void {
    this.isTerminated = true;
    this.#waiters.wakeAll(true);
  }

  /** `awaitTermination`. */
  await(timeout: LongLike, unit: TimeUnit): Promise<boolean> {
    return blocking(() => {
      const nanos = nanosOf(timeout, unit);
      if (this.isTerminated || nanos <= 0) return this.isTerminated;
      checkInterrupt();
      // Long.MAX_VALUE means for ever. With no timer, a wait that can never end is reported as a deadlock.
      return nanos >= 2 ** 63 ? this.#waiters.wait(null) : this.#waiters.waitFor(nanos, null, false);
    });
  }
}

/** `ExecutorService.close`, through the executor's public methods. */
export async function closeExecutor(executor: ExecutorService): Promise<void> {
  if (executor.isTerminated()) return;
  executor.shutdown();
  let interrupted = false;
  for (let terminated = false; !terminated;) {
    try {
      terminated = await executor.awaitTermination(2 ** 63, TimeUnit.NANOSECONDS);
    } catch (thrown) {
      if (!(thrown instanceof InterruptedException)) throw thrown;
      if (!interrupted) executor.shutdownNow();
      interrupted = true;
    }
  }
  if (interrupted) currentStrand().interrupt();
}
