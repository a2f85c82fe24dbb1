import { nonNull, type LongLike } from '../../../internal/arguments.js';
import { declareClass } from '../../../internal/classes.js';
import { DelayedWorkQueue } from '../../../internal/executors/DelayedWorkQueue.js';
import { Schedule } from '../../../internal/executors/Schedule.js';
import { ScheduledFutureTask, type TaskOwner } from '../../../internal/executors/ScheduledFutureTask.js';
import { callableOf, checked } from '../../../internal/executors/tasks.js';
import { captureContext, type Context } from '../../../internal/threads/context.js';
import type { Runnable } from '../../lang/Runnable.js';
import type { BlockingQueue } from './BlockingQueue.js';
import type { Callable } from './Callable.js';
import type { Future } from './Future.js';
import type { RejectedExecutionHandler } from './RejectedExecutionHandler.js';
import type { RunnableScheduledFuture } from './RunnableScheduledFuture.js';
import type { ScheduledExecutorService } from './ScheduledExecutorService.js';
import type { ScheduledFuture } from './ScheduledFuture.js';
import type { ThreadFactory } from './ThreadFactory.js';
import { ThreadPoolExecutor } from './ThreadPoolExecutor.js';
import { TimeUnit } from './TimeUnit.js';

type Task = RunnableScheduledFuture<unknown>;

/**
 * A pool of a fixed size that runs tasks after a delay, or again and again. Tasks that are due at the same time begin
 * in the order in which they were scheduled. A scheduled task keeps the process alive until it has run or is cancelled,
 * unless the pool's threads are daemons.
 */
export class ScheduledThreadPoolExecutor extends ThreadPoolExecutor implements ScheduledExecutorService {
  static {
    declareClass(this, 'java.util.concurrent.ScheduledThreadPoolExecutor', 'ScheduledExecutorService');
  }

  #keepsPeriodic = false;
  #keepsDelayed = true;
  #removesOnCancel = false;
  readonly #queue: DelayedWorkQueue;
  readonly #owner: TaskOwner = {
    allows: (task) => this.#allows(task),
    requeue: (task, context) => (this.#allows(task) ? this.#enqueue(task, context) : task.cancel(false)),
    noteCancelled: (task) => (this.#removesOnCancel ? this.remove(task) : this.#queue.noteCancelled(task)),
  };

  /**
   * Makes a pool of this many threads. With 0 it has one while there are tasks.
   * @throws IllegalArgumentException if the size is negative.
   */
  constructor(corePoolSize: number, threadFactory?: ThreadFactory, handler?: RejectedExecutionHandler);
  /** Makes a pool with a handler for rejected tasks. A function in this place must declare both its parameters. */
  constructor(corePoolSize: number, handler: RejectedExecutionHandler);
  constructor(corePoolSize: number, ...options: unknown[]) {
    const queue = new DelayedWorkQueue();
    super(corePoolSize, 0x7fffffff, 10, TimeUnit.MILLISECONDS, queue as BlockingQueue<Runnable>, ...(options as []));
    this.#queue = queue;
  }

  #allows(task: Task): boolean {
    if (!this.isShutdown()) return true;
    if (this.isStopped) return false;
    return task.isPeriodic() ? this.#keepsPeriodic : this.#keepsDelayed || task.getDelay(TimeUnit.NANOSECONDS) <= 0;
  }

  #enqueue(task: Task, context: Context | null): void {
    this.enqueue(task, context);
    this.ensureWorker();
  }

  #schedule<V>(work: Callable<V> | Runnable, result: readonly V[], schedule: Schedule): ScheduledFuture<V> {
    const task = new ScheduledFutureTask(callableOf(work, result), schedule.limited(), this.#owner);
    task.decorated = this.decorateTask(work, task);
    if (this.isShutdown()) this.reject(task.decorated);
    else this.#enqueue(task.decorated, captureContext());
    return task.decorated;
  }

  /** A hook that may wrap or replace `task`, which was made for `work`, before it is queued and returned. */
  protected decorateTask<V>(
    _work: Runnable | Callable<V>,
    task: RunnableScheduledFuture<V>,
  ): RunnableScheduledFuture<V> {
    return task;
  }

  schedule<V>(task: Callable<V>, delay: LongLike, unit: TimeUnit): ScheduledFuture<V>;
  schedule(task: Runnable, delay: LongLike, unit: TimeUnit): ScheduledFuture<unknown>;
  schedule(task: Callable<unknown> | Runnable, delay: LongLike, unit: TimeUnit): ScheduledFuture<unknown> {
    return this.#schedule<unknown>(task, [], Schedule.once(delay, unit));
  }

  scheduleAtFixedRate(
    task: Runnable,
    initialDelay: LongLike,
    period: LongLike,
    unit: TimeUnit,
  ): ScheduledFuture<unknown> {
    return this.#schedule(nonNull(task), [null], Schedule.repeating('rate', initialDelay, period, unit));
  }

  scheduleWithFixedDelay(
    task: Runnable,
    initialDelay: LongLike,
    delay: LongLike,
    unit: TimeUnit,
  ): ScheduledFuture<unknown> {
    return this.#schedule(nonNull(task), [null], Schedule.repeating('delay', initialDelay, delay, unit));
  }

  /** Schedules the task with no delay. What it throws goes to a future that nobody holds, and so is not reported. */
  override execute(task: Runnable): void {
    this.schedule(checked(task, 'run'), 0, TimeUnit.NANOSECONDS);
  }

  override submit<T>(task: Callable<T>): Future<T>;
  override submit<T>(task: Runnable, result: T): Future<T>;
  override submit(task: Runnable): Future<unknown>;
  override submit(task: Callable<unknown> | Runnable, ...result: unknown[]): Future<unknown> {
    return this.schedule(
      result.length === 0 ? (task as Runnable) : (callableOf(task, result) as Runnable),
      0,
      TimeUnit.NANOSECONDS,
    );
  }

  /** Sets whether periodic tasks go on after `shutdown`. By default they are cancelled. */
  setContinueExistingPeriodicTasksAfterShutdownPolicy(value: boolean): void {
    this.#keepsPeriodic = value;
    if (this.isShutdown()) this.onShutdown();
  }

  /** Whether periodic tasks go on after `shutdown`. */
  getContinueExistingPeriodicTasksAfterShutdownPolicy(): boolean {
    return this.#keepsPeriodic;
  }

  /** Sets whether tasks that are not yet due still run after `shutdown`. By default they do. */
  setExecuteExistingDelayedTasksAfterShutdownPolicy(value: boolean): void {
    this.#keepsDelayed = value;
    if (this.isShutdown()) this.onShutdown();
  }

  /** Whether tasks that are not yet due still run after `shutdown`. */
  getExecuteExistingDelayedTasksAfterShutdownPolicy(): boolean {
    return this.#keepsDelayed;
  }

  /** Sets whether a cancelled task leaves the queue at once, at a cost of O(n). By default it stays until it is due. */
  setRemoveOnCancelPolicy(value: boolean): void {
    this.#removesOnCancel = value;
  }

  /** Whether a cancelled task leaves the queue at once. */
  getRemoveOnCancelPolicy(): boolean {
    return this.#removesOnCancel;
  }

  /** @internal */
  override onShutdown(): void {
    const dropped = new Set(this.#queue.toArray().filter((task) => task.isCancelled() || !this.#allows(task)));
    this.#queue.removeIf((task) => dropped.has(task));
    for (const task of dropped) task.cancel(false);
    this.tryTerminate();
  }
}
