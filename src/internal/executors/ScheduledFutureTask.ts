import type { Callable } from '../../java/util/concurrent/Callable.js';
import type { Delayed } from '../../java/util/concurrent/Delayed.js';
import { FutureTask } from '../../java/util/concurrent/FutureTask.js';
import type { RunnableScheduledFuture } from '../../java/util/concurrent/RunnableScheduledFuture.js';
import type { TimeUnit } from '../../java/util/concurrent/TimeUnit.js';
import { nonNull } from '../arguments.js';
import { declareClass } from '../classes.js';
import { captureContext, type Context } from '../threads/context.js';
import type { Schedule } from './Schedule.js';
import { alreadyDone } from './tasks.js';

/** What a scheduled task needs of its pool. */
export interface TaskOwner {
  /** Whether the pool's state and policies still let the task run. */
  allows(task: RunnableScheduledFuture<unknown>): boolean;
  /** Queues a periodic task for its next run. */
  requeue(task: RunnableScheduledFuture<unknown>, context: Context | null): void;
  noteCancelled(task: RunnableScheduledFuture<unknown>): void;
}

/** A task of a ScheduledThreadPoolExecutor. */
export class ScheduledFutureTask<V> extends FutureTask<V> implements RunnableScheduledFuture<V> {
  static {
    declareClass(
      this,
      'java.util.concurrent.ScheduledThreadPoolExecutor$ScheduledFutureTask',
      'RunnableScheduledFuture',
      'ScheduledFuture',
      'Delayed',
      'Comparable',
    );
  }

  /** What stands in the queue for this task: what `decorateTask` made of it. */
  decorated: RunnableScheduledFuture<V> = this;
  readonly #schedule: Schedule;
  readonly #owner: TaskOwner;

  constructor(callable: Callable<V>, schedule: Schedule, owner: TaskOwner) {
    super(callable);
    this.#schedule = schedule;
    this.#owner = owner;
  }

  isPeriodic(): boolean {
    return this.#schedule.isPeriodic;
  }

  getDelay(unit: TimeUnit): number {
    return this.#schedule.delayIn(unit);
  }

  compareTo(other: Delayed): number {
    return this.#schedule.compareTo(#schedule in nonNull(other) ? (other as ScheduledFutureTask<V>).#schedule : other);
  }

  override cancel(mayInterruptIfRunning: boolean): boolean {
    if (!super.cancel(mayInterruptIfRunning)) return false;
    this.#owner.noteCancelled(this.decorated);
    return true;
  }

  override run(): Promise<void> {
    if (this.#owner.allows(this)) return this.isPeriodic() ? this.#runOnce() : super.run();
    this.cancel(false);
    return alreadyDone();
  }

  async #runOnce(): Promise<void> {
    if (!(await this.runAndReset())) return;
    this.#schedule.advance();
    this.#owner.requeue(this.decorated, captureContext());
  }
}
