// ForkJoinTask and ForkJoinPool share a file because each needs the other: a task forks into the common pool, and a pool
// wraps plain tasks in subclasses of ForkJoinTask. Each is published from a file of its own name. The work is done by
// Scheduler, Job and ForkJoinFuture.
import { IllegalArgumentException } from '../../java/lang/IllegalArgumentException.js';
import type { Runnable } from '../../java/lang/Runnable.js';
import type { Thread } from '../../java/lang/Thread.js';
import { ArrayList } from '../../java/util/ArrayList.js';
import type { Collection } from '../../java/util/Collection.js';
import { AbstractExecutorService } from '../../java/util/concurrent/AbstractExecutorService.js';
import type { Callable } from '../../java/util/concurrent/Callable.js';
import type { Delayed } from '../../java/util/concurrent/Delayed.js';
import { ForkJoinWorkerThread } from '../../java/util/concurrent/ForkJoinWorkerThread.js';
import type { Future } from '../../java/util/concurrent/Future.js';
import { RejectedExecutionException } from '../../java/util/concurrent/RejectedExecutionException.js';
import type { RunnableFuture } from '../../java/util/concurrent/RunnableFuture.js';
import type { ScheduledExecutorService } from '../../java/util/concurrent/ScheduledExecutorService.js';
import type { ScheduledFuture } from '../../java/util/concurrent/ScheduledFuture.js';
import { TimeUnit } from '../../java/util/concurrent/TimeUnit.js';
import type { Consumer } from '../../java/util/function/Consumer.js';
import type { Predicate } from '../../java/util/function/Predicate.js';
import type { List } from '../../java/util/List.js';
import { nonNull, toCount, toFunction, toInt, wrongArgument, type LongLike } from '../arguments.js';
import { declareClass } from '../classes.js';
import { elementsOf, type CollectionLike } from '../collection-arguments.js';
import { canonical } from '../equality.js';
import { identityText, textOf } from '../text.js';
import { captureContext, checkInterrupt, mainStrand, runInContext } from '../threads/context.js';
import { nanosOf } from '../threads/durations.js';
import { nodeModule } from '../threads/host.js';
import { Timer } from '../threads/timers.js';
import { blocking } from '../threads/WaitQueue.js';
import { ForkJoinFuture, unchecked } from './ForkJoinFuture.js';
import { callablesOf, invokeAll, invokeAny, nanosOfLimit, type Limit } from './invoking.js';
import { Schedule } from './Schedule.js';
import { Scheduler, workerOf } from './Scheduler.js';
import { andThen, attempt, callTask, checked, isCallable, runTask } from './tasks.js';
import { reportUncaught } from './uncaught.js';

const MOST_THREADS = 32767;

let common: ForkJoinPool | undefined;
let poolsMade = 0;
let isMakingCommon = false;

/** How many processors the host has. */
export function availableProcessors(): number {
  const { navigator } = globalThis as { navigator?: { hardwareConcurrency?: number } };
  return nodeModule('os')?.availableParallelism() ?? navigator?.hardwareConcurrency ?? 1;
}

function toTask<T extends ForkJoinTask<unknown>>(task: T): T {
  if (!((nonNull(task) as unknown) instanceof ForkJoinTask)) throw wrongArgument('a ForkJoinTask', task);
  return task;
}

/**
 * A light task that may split itself: it forks subtasks and joins them. Extend RecursiveTask, RecursiveAction or
 * CountedCompleter. Tasks take turns at `await`, so splitting gives no parallel speed-up.
 */
export abstract class ForkJoinTask<V> extends ForkJoinFuture<V> {
  static {
    declareClass(this, 'java.util.concurrent.ForkJoinTask', 'ForkJoinTask', 'Future', 'Serializable');
  }

  /** Queues the task in the pool of the running thread, or else in the common pool. */
  fork(): this {
    const worker = workerOf();
    if (worker?.scheduler.life.isStopped) this.cancel(false);
    else (worker?.scheduler ?? ForkJoinPool.commonPool().scheduler).push(this.job, worker);
    return this;
  }

  /** Takes the task back if it is the last that this thread forked and nobody has begun it. Tells whether it did. */
  tryUnfork(): boolean {
    const deque = workerOf()?.deque ?? common?.scheduler.submissions;
    return deque?.newest === this.job && deque.take(this.job) !== null;
  }

  /** Runs the tasks and waits for them. If one fails, this throws its exception, and the later ones are cancelled. */
  static invokeAll(...tasks: ForkJoinTask<unknown>[]): Promise<void>;
  /** Runs the tasks of a collection in the same way, and gives the collection back. */
  static invokeAll<C extends CollectionLike<ForkJoinTask<unknown>>>(tasks: C): Promise<C>;
  static async invokeAll(...args: unknown[]): Promise<unknown> {
    const isCollection = args.length === 1 && !(args[0] instanceof ForkJoinTask);
    const given = (isCollection ? args[0] : args) as CollectionLike<ForkJoinTask<unknown>>;
    const tasks = elementsOf(given).map(toTask);
    for (const task of tasks.slice(1).reverse()) task.fork();
    try {
      for (const [index, task] of tasks.entries()) await (index === 0 ? task.invoke() : task.join());
    } catch (thrown) {
      for (const task of tasks) task.cancel(false);
      throw thrown;
    }
    return isCollection ? given : undefined;
  }

  /** Waits until the running thread's pool, or else the common pool, has no other work. A worker helps with it. */
  static async helpQuiesce(): Promise<void> {
    await (workerOf()?.scheduler ?? common?.scheduler)?.quiesce(Infinity);
  }

  /** The pool of the running thread, or `null`. */
  static getPool(): ForkJoinPool | null {
    return workerOf()?.scheduler.pool ?? null;
  }

  /** Whether the running thread is a worker of a ForkJoinPool. */
  static inForkJoinPool(): boolean {
    return workerOf() !== undefined;
  }

  /** How many tasks the running thread has forked that nobody has begun. */
  static getQueuedTaskCount(): number {
    return (workerOf()?.deque ?? common?.scheduler.submissions)?.size ?? 0;
  }

  /** By how many the running worker's queued tasks outnumber the workers that could take them. Elsewhere 0. */
  static getSurplusQueuedTaskCount(): number {
    const worker = workerOf();
    if (!worker) return 0;
    return worker.deque.size - Math.max(worker.scheduler.settings.parallelism - worker.scheduler.active, 0);
  }

  /** The task that the running worker would take next from its own queue, or `null`. */
  protected static peekNextLocalTask(): ForkJoinTask<unknown> | null {
    const worker = workerOf();
    return (worker ? worker.scheduler.nextLocal(worker) : common?.scheduler.submissions.newest)?.task ?? null;
  }

  /** Takes the next task from the running worker's own queue, or returns `null`. */
  protected static pollNextLocalTask(): ForkJoinTask<unknown> | null {
    const worker = workerOf();
    return worker?.deque.take(worker.scheduler.nextLocal(worker))?.task ?? null;
  }

  /** Takes the running worker's next task, from any queue of its pool, or returns `null`. */
  protected static pollTask(): ForkJoinTask<unknown> | null {
    const worker = workerOf();
    return worker?.scheduler.poll(worker)?.task ?? null;
  }

  /** Takes a task that was submitted to the running worker's pool from outside, or returns `null`. */
  protected static pollSubmission(): ForkJoinTask<unknown> | null {
    return workerOf()?.scheduler.pool['pollSubmission']() ?? null;
  }

  /** A task that calls `callable`. A checked exception of that is put inside a RuntimeException. */
  static adapt<T>(callable: Callable<T>): ForkJoinTask<T>;
  /** A task that runs `runnable`, and gives `result`. */
  static adapt<T>(runnable: Runnable, result: T): ForkJoinTask<T>;
  /** A task that runs `runnable`, and gives `null`. */
  static adapt(runnable: Runnable): ForkJoinTask<unknown>;
  static adapt(task: Work<unknown>, ...result: unknown[]): ForkJoinTask<unknown> {
    return new AdaptedTask(task, result);
  }

  /** A task that calls `callable`, and whose thread `cancel(true)` interrupts. */
  static adaptInterruptible<T>(callable: Callable<T>): ForkJoinTask<T>;
  /** A task that runs `runnable` and gives `result`, and whose thread `cancel(true)` interrupts. */
  static adaptInterruptible<T>(runnable: Runnable, result: T): ForkJoinTask<T>;
  /** A task that runs `runnable` and gives `null`, and whose thread `cancel(true)` interrupts. */
  static adaptInterruptible(runnable: Runnable): ForkJoinTask<unknown>;
  static adaptInterruptible(task: Work<unknown>, ...result: unknown[]): ForkJoinTask<unknown> {
    return new InterruptibleTask(task, result);
  }
}

type Work<T> = Callable<T> | Runnable;

/** A Callable or a Runnable as a ForkJoinTask. */
class AdaptedTask<T> extends ForkJoinTask<T> {
  static {
    declareClass(this, 'java.util.concurrent.ForkJoinTask$AdaptedCallable', 'RunnableFuture', 'Runnable');
  }

  readonly #work: Work<T>;
  readonly #isCallable: boolean;
  #result: T | null;

  constructor(work: Work<T>, result: readonly T[]) {
    super();
    this.#isCallable = result.length === 0 && isCallable(work);
    this.#work = checked(work, this.#isCallable ? 'call' : 'run');
    this.#result = result[0] ?? null;
  }

  getRawResult(): T | null {
    return this.#result;
  }

  protected setRawResult(value: T): void {
    if (this.#isCallable) this.#result = canonical(value);
  }

  protected exec(): boolean | PromiseLike<boolean> {
    return attempt(
      () => (this.#isCallable ? callTask(this.#work as Callable<T>) : (runTask(this.#work as Runnable) as T)),
      (result) => {
        if (!this.isDone()) this.setRawResult(result);
        return true;
      },
      (thrown) => {
        throw this.failureFor(thrown);
      },
    );
  }

  /** The exception that the task ends with when its work throws. */
  protected failureFor(thrown: unknown): unknown {
    return unchecked(thrown);
  }

  async run(): Promise<void> {
    await this.invoke();
  }

  override toString(): string {
    return `${identityText(this)}[Wrapped task = ${textOf(this.#work)}]`;
  }
}

/** An adapted task that behaves like those of other executors: it can be interrupted, and its failure is its own. */
class InterruptibleTask<T> extends AdaptedTask<T> {
  static {
    declareClass(this, 'java.util.concurrent.ForkJoinTask$AdaptedInterruptibleCallable');
  }

  protected override failureFor(thrown: unknown): unknown {
    return thrown;
  }

  override cancel(mayInterruptIfRunning: boolean): boolean {
    const runner = mayInterruptIfRunning && !this.isDone() ? this.job.runner : null;
    const isCancelled = super.cancel(false);
    runner?.interrupt();
    return isCancelled;
  }

  override run(): Promise<void> {
    return this.quietlyInvoke();
  }
}

/** A task from `execute`. It has no future to take an exception, so that goes to the thread's handler. */
class ExecutedTask extends InterruptibleTask<null> {
  static {
    declareClass(this, 'java.util.concurrent.ForkJoinTask$RunnableExecuteAction');
  }

  override fail(thrown: unknown): void {
    super.fail(thrown);
    void reportUncaught(thrown);
  }
}

/** A task that waits on a timer before each run. Like the pool's threads, that timer is a daemon's. */
class ScheduledTask<T> extends InterruptibleTask<T> implements ScheduledFuture<T> {
  static {
    declareClass(
      this,
      'java.util.concurrent.DelayScheduler$ScheduledForkJoinTask',
      'ScheduledFuture',
      'Delayed',
      'Comparable',
    );
  }

  readonly #schedule: Schedule;
  readonly #scheduler: Scheduler;
  #timer: Timer | null = null;

  constructor(scheduler: Scheduler, work: Work<T>, schedule: Schedule) {
    super(work, schedule.isPeriodic ? [null as T] : []);
    if (scheduler.life.isShutdown) throw new RejectedExecutionException();
    this.#schedule = schedule;
    this.#scheduler = scheduler;
    scheduler.delayed.set(this.job, schedule.isPeriodic);
    this.job.context = captureContext();
    this.job.onDone = () => {
      this.#timer?.cancel();
      scheduler.forgetDelayed(this.job);
    };
    this.#arm();
  }

  #arm(): void {
    const queue = (): void => this.#scheduler.push(this.job, null, this.job.context);
    this.#timer = new Timer(this.#schedule.remaining(), 'daemon', () => {
      void attempt(
        queue,
        () => {},
        (thrown) => this.fail(thrown),
      );
    });
  }

  protected override exec(): boolean | PromiseLike<boolean> {
    return andThen(super.exec(), () => {
      if (!this.#schedule.isPeriodic || this.isDone()) return true;
      this.#schedule.advance();
      this.#arm();
      return false;
    });
  }

  getDelay(unit: TimeUnit): number {
    return this.#schedule.delayIn(unit);
  }

  compareTo(other: Delayed): number {
    return this.#schedule.compareTo(#schedule in nonNull(other) ? (other as ScheduledTask<T>).#schedule : other);
  }
}

function toParallelism(parallelism: number): number {
  if (toInt(parallelism) < 1 || parallelism > MOST_THREADS) throw new IllegalArgumentException();
  return toInt(parallelism);
}

/**
 * An executor for tasks that fork and join. Its threads are daemons. At most `parallelism` of them are at work; one that
 * waits in a join, a CompletableFuture, a Condition, a blocking queue, a Phaser or {@link managedBlock} is replaced
 * meanwhile. In a browser, tasks run without threads and without a limit on their number.
 */
export class ForkJoinPool extends AbstractExecutorService implements ScheduledExecutorService {
  static {
    declareClass(this, 'java.util.concurrent.ForkJoinPool', 'ScheduledExecutorService');
  }

  /** Makes plain ForkJoinWorkerThreads. */
  static readonly defaultForkJoinWorkerThreadFactory: { newThread(pool: ForkJoinPool): ForkJoinWorkerThread } = {
    newThread: (pool) => ForkJoinWorkerThread.create(pool, pool !== common),
  };

  /** @internal */
  readonly scheduler: Scheduler;
  readonly #factory: ForkJoinPool.ForkJoinWorkerThreadFactory;
  readonly #handler: Thread.UncaughtExceptionHandler | null;
  #hasScheduled = false;

  /**
   * Makes a pool. By default its parallelism is the number of processors.
   * @throws IllegalArgumentException if that is not from 1 to 32,767.
   */
  constructor(parallelism?: number);
  /** With `asyncMode`, a worker takes the tasks that it forked oldest first. `handler` is given to each thread. */
  constructor(
    parallelism: number,
    factory: ForkJoinPool.ForkJoinWorkerThreadFactory,
    handler: Thread.UncaughtExceptionHandler | null,
    asyncMode: boolean,
  );
  /**
   * Also limits the threads, stand-ins included, and sets how long an idle one stays. At that limit {@link managedBlock}
   * throws RejectedExecutionException unless `saturate` returns true. `corePoolSize` and `minimumRunnable` have no effect.
   */
  constructor(
    parallelism: number,
    factory: ForkJoinPool.ForkJoinWorkerThreadFactory,
    handler: Thread.UncaughtExceptionHandler | null,
    asyncMode: boolean,
    corePoolSize: number,
    maximumPoolSize: number,
    minimumRunnable: number,
    saturate: Predicate<ForkJoinPool> | null,
    keepAliveTime: LongLike,
    unit: TimeUnit,
  );
  constructor(
    parallelism = Math.min(availableProcessors(), MOST_THREADS),
    factory: ForkJoinPool.ForkJoinWorkerThreadFactory = ForkJoinPool.defaultForkJoinWorkerThreadFactory,
    handler: Thread.UncaughtExceptionHandler | null = null,
    asyncMode = false,
    _corePoolSize = 0,
    maximumPoolSize = MOST_THREADS,
    _minimumRunnable = 1,
    saturate: Predicate<ForkJoinPool> | null = null,
    keepAliveTime: LongLike = 60,
    unit = TimeUnit.SECONDS,
  ) {
    super();
    if (toParallelism(parallelism) > toInt(maximumPoolSize) || toCount(keepAliveTime) <= 0)
      throw new IllegalArgumentException();
    this.#factory = checked(factory, 'newThread');
    this.#handler = handler && checked(handler, 'uncaughtException');
    const isSaturationAllowed = saturate && toFunction(saturate, 'test');
    this.scheduler = new Scheduler(this, {
      parallelism: toInt(parallelism),
      newThread: () => toFunction(factory, 'newThread')(this),
      keepAlive: nanosOf(keepAliveTime, unit),
      prefix: isMakingCommon ? 'ForkJoinPool.commonPool-worker-' : `ForkJoinPool-${++poolsMade}-worker-`,
      asyncMode,
      maximumSize: toInt(maximumPoolSize),
      maySaturate: () => isSaturationAllowed?.(this) ?? false,
    });
  }

  /**
   * The pool behind `fork` and CompletableFuture's async methods. It cannot be shut down. As in Java, its parallelism
   * starts as one less than the number of processors; raise it with {@link setParallelism} for tasks that await I/O.
   */
  static commonPool(): ForkJoinPool {
    if (common) return common;
    isMakingCommon = true;
    common = new ForkJoinPool(Math.max(availableProcessors() - 1, 1));
    isMakingCommon = false;
    return common;
  }

  /** The parallelism of the common pool. */
  static getCommonPoolParallelism(): number {
    return ForkJoinPool.commonPool().getParallelism();
  }

  /** Awaits `blocker.block()` until that or `isReleasable()` says true. If the caller is a worker, another stands in. */
  static async managedBlock(blocker: ForkJoinPool.ManagedBlocker): Promise<void> {
    if (nonNull(blocker).isReleasable()) return;
    const block = async (): Promise<void> => {
      while (!(await blocker.block()) && !blocker.isReleasable());
    };
    const worker = workerOf();
    await (worker ? worker.scheduler.whileBlocked(worker, block) : block());
  }

  #submit<T extends ForkJoinTask<unknown>>(task: T): T {
    this.scheduler.submit(toTask(task).job);
    return task;
  }

  /** Has the task run, and joins it. */
  invoke<T>(task: ForkJoinTask<T>): Promise<T> {
    return blocking(() => this.#submit(task).join());
  }

  /**
   * Has the task run. What a Runnable throws goes to its thread's UncaughtExceptionHandler.
   * @throws RejectedExecutionException if the pool is shut down.
   */
  execute(task: ForkJoinTask<unknown> | Runnable): void {
    this.#submit(task instanceof ForkJoinTask ? task : new ExecutedTask(task, [null]));
  }

  /** Has the task run, and returns it, or a ForkJoinTask around it. */
  override submit<T>(task: ForkJoinTask<T> | Callable<T>): ForkJoinTask<T>;
  override submit<T>(task: Runnable, result: T): ForkJoinTask<T>;
  override submit(task: Runnable): ForkJoinTask<unknown>;
  override submit(task: ForkJoinTask<unknown> | Work<unknown>, ...result: unknown[]): ForkJoinTask<unknown> {
    return this.#submit(
      task instanceof ForkJoinTask && result.length === 0 ? task : adapted(task as Work<unknown>, result),
    );
  }

  /** Queues the task among the submissions from outside, even if the caller is a worker. */
  externalSubmit<T>(task: ForkJoinTask<T>): ForkJoinTask<T> {
    this.scheduler.submit(toTask(task).job, null);
    return task;
  }

  /** The same as `submit`. Java's may leave the task waiting for a busy worker; here it always gets one. */
  lazySubmit<T>(task: ForkJoinTask<T>): ForkJoinTask<T> {
    return this.#submit(task);
  }

  /**
   * Has the task run. If it has not ended in time, it is cancelled with an interrupt; or, if `timeoutAction` is given,
   * that is called with the task to complete it.
   */
  submitWithTimeout<V>(
    callable: Callable<V>,
    timeout: LongLike,
    unit: TimeUnit,
    timeoutAction: Consumer<ForkJoinTask<V>> | null,
  ): ForkJoinTask<V> {
    const nanos = nanosOf(timeout, unit);
    const action = timeoutAction == null ? null : toFunction(timeoutAction, 'accept');
    const task = this.#submit(new InterruptibleTask<V>(checked(callable, 'call'), []));
    const { context } = task.job;
    const timer = new Timer(nanos, 'daemon', () => {
      void attempt(
        () => runInContext(context, () => (action ? action(task) : task.cancel(true)), mainStrand()),
        () => {},
        reportUncaught,
      );
    });
    task.job.onDone = () => timer.cancel();
    return task;
  }

  protected override newTaskFor<T>(task: Callable<T> | Runnable, ...result: [] | [result: T]): RunnableFuture<T> {
    return adapted(task, result);
  }

  override invokeAll<T>(tasks: CollectionLike<Callable<T>>): Promise<List<Future<T>>>;
  override invokeAll<T>(
    tasks: CollectionLike<Callable<T>>,
    timeout: LongLike,
    unit: TimeUnit,
  ): Promise<List<Future<T>>>;
  override invokeAll<T>(tasks: CollectionLike<Callable<T>>, ...limit: Limit): Promise<List<Future<T>>> {
    return blocking(() => {
      const futures = callablesOf(tasks).map((task) => new InterruptibleTask<T>(task, []));
      return invokeAll<T, ForkJoinTask<T>>(futures, (future) => this.#submit(future), nanosOfLimit(limit));
    });
  }

  /** Runs all the tasks and waits until each has ended. An interrupt only sets the flag. */
  async invokeAllUninterruptibly<T>(tasks: CollectionLike<Callable<T>>): Promise<List<Future<T>>> {
    const futures = callablesOf(tasks).map((task) => this.submit(task));
    for (const future of futures) await future.quietlyJoin();
    return new ArrayList<Future<T>>(futures);
  }

  override invokeAny<T>(tasks: CollectionLike<Callable<T>>): Promise<T>;
  override invokeAny<T>(tasks: CollectionLike<Callable<T>>, timeout: LongLike, unit: TimeUnit): Promise<T>;
  override invokeAny<T>(tasks: CollectionLike<Callable<T>>, ...limit: Limit): Promise<T> {
    const start = (task: Callable<T>, onDone: (future: Future<T>) => void): Future<T> => {
      const future = new InterruptibleTask<T>(task, []);
      future.job.onDone = () => onDone(future);
      return this.#submit(future);
    };
    return blocking(() => invokeAny(this, callablesOf(tasks), start, nanosOfLimit(limit)));
  }

  #schedule<V>(task: Work<V>, schedule: Schedule): ScheduledFuture<V> {
    this.#hasScheduled = true;
    return new ScheduledTask(this.scheduler, task, schedule);
  }

  schedule<V>(task: Callable<V>, delay: LongLike, unit: TimeUnit): ScheduledFuture<V>;
  schedule(task: Runnable, delay: LongLike, unit: TimeUnit): ScheduledFuture<unknown>;
  schedule(task: Work<unknown>, delay: LongLike, unit: TimeUnit): ScheduledFuture<unknown> {
    return this.#schedule(task, Schedule.once(delay, unit));
  }

  scheduleAtFixedRate(
    task: Runnable,
    initialDelay: LongLike,
    period: LongLike,
    unit: TimeUnit,
  ): ScheduledFuture<unknown> {
    return this.#schedule(nonNull(task), Schedule.repeating('rate', initialDelay, period, unit));
  }

  scheduleWithFixedDelay(
    task: Runnable,
    initialDelay: LongLike,
    delay: LongLike,
    unit: TimeUnit,
  ): ScheduledFuture<unknown> {
    return this.#schedule(nonNull(task), Schedule.repeating('delay', initialDelay, delay, unit));
  }

  /** Has a shutdown cancel the delayed tasks too, and not only the periodic ones. */
  cancelDelayedTasksOnShutdown(): void {
    this.scheduler.cancelsDelayedOnShutdown = true;
    if (this.isShutdown()) this.scheduler.shutdown();
  }

  /**
   * Sets how many threads may be at work at once, and returns the old number.
   * @throws IllegalArgumentException if it is not from 1 to 32,767.
   */
  setParallelism(size: number): number {
    const { settings } = this.scheduler;
    const old = settings.parallelism;
    settings.parallelism = toParallelism(size);
    this.scheduler.signal();
    return old;
  }

  /** How many threads may be at work at once. */
  getParallelism(): number {
    return this.scheduler.settings.parallelism;
  }

  /** What makes the pool's threads. */
  getFactory(): ForkJoinPool.ForkJoinWorkerThreadFactory {
    return this.#factory;
  }

  /** The handler that its threads are given, or `null`. */
  getUncaughtExceptionHandler(): Thread.UncaughtExceptionHandler | null {
    return this.#handler;
  }

  /** Whether a worker takes the tasks that it forked oldest first. */
  getAsyncMode(): boolean {
    return this.scheduler.settings.asyncMode;
  }

  /** How many threads the pool has. */
  getPoolSize(): number {
    return this.scheduler.workers.size;
  }

  /** How many threads are not waiting for anything of this library. */
  getRunningThreadCount(): number {
    return [...this.scheduler.workers].filter(({ thread }) => !thread.strand.wait).length;
  }

  /** How many threads have a task, apart from those that another may stand in for. */
  getActiveThreadCount(): number {
    return this.scheduler.active - this.scheduler.blocked;
  }

  /** Whether no task is queued or running. */
  isQuiescent(): boolean {
    return this.scheduler.isQuiescent;
  }

  /** How many tasks workers have taken from queues other than their own. */
  getStealCount(): number {
    return this.scheduler.steals;
  }

  /** How many forked tasks wait in the workers' queues. */
  getQueuedTaskCount(): number {
    return this.scheduler.forked;
  }

  /** How many tasks from outside the pool wait to begin. */
  getQueuedSubmissionCount(): number {
    return this.scheduler.submissions.size;
  }

  /** Whether a task from outside the pool waits to begin. */
  hasQueuedSubmissions(): boolean {
    return this.scheduler.submissions.size > 0;
  }

  /** How many scheduled tasks wait for their time. O(n). */
  getDelayedTaskCount(): number {
    return [...this.scheduler.delayed.keys()].filter((job) => !job.deque && !job.runner).length;
  }

  /** Takes the oldest task from outside the pool that has not begun, or returns `null`. */
  protected pollSubmission(): ForkJoinTask<unknown> | null {
    const { submissions } = this.scheduler;
    return submissions.take(submissions.oldest)?.task ?? null;
  }

  /** Moves every queued task to `target`, and returns how many they were. */
  protected drainTasksTo(target: Collection<ForkJoinTask<unknown>>): number {
    nonNull(target);
    let count = 0;
    for (let job = this.scheduler.steal(); job; job = this.scheduler.steal(), count++) target.add(job.task);
    return count;
  }

  /** Refuses new tasks from outside, and cancels the periodic ones. On the common pool it does nothing. */
  shutdown(): void {
    if (this !== common) this.scheduler.shutdown();
  }

  /** Cancels the queued tasks and interrupts the threads. The list is always empty. On the common pool it does nothing. */
  shutdownNow(): List<Runnable> {
    if (this !== common) this.scheduler.stop();
    return new ArrayList();
  }

  isShutdown(): boolean {
    return this.scheduler.life.isShutdown;
  }

  /** Whether it will begin no more tasks, but still has threads. */
  isTerminating(): boolean {
    return this.scheduler.life.isStopped && !this.isTerminated();
  }

  isTerminated(): boolean {
    return this.scheduler.life.isTerminated;
  }

  /** Waits at most this long for termination. The common pool waits until it is quiescent instead, and gives false. */
  async awaitTermination(timeout: LongLike, unit: TimeUnit): Promise<boolean> {
    if (this !== common) return this.scheduler.life.await(timeout, unit);
    checkInterrupt();
    await this.scheduler.quiesce(nanosOf(timeout, unit), 'interruptible');
    return false;
  }

  /** Waits at most this long until no task is queued or running, and tells whether that came. */
  awaitQuiescence(timeout: LongLike, unit: TimeUnit): Promise<boolean> {
    return blocking(() => this.scheduler.quiesce(nanosOf(timeout, unit)));
  }

  /** Shuts down and waits for termination. On the common pool it does nothing. */
  override async close(): Promise<void> {
    if (this !== common) await super.close();
  }

  /** The identity of the pool, its state and its counts. */
  override toString(): string {
    const { life, steals, forked, submissions } = this.scheduler;
    const ending = life.isTerminated ? 'Terminated' : life.isStopped ? 'Terminating' : 'Shutting down';
    const parts = [
      life.isShutdown ? ending : 'Running',
      `parallelism = ${this.getParallelism()}, size = ${this.getPoolSize()}`,
      `active = ${this.getActiveThreadCount()}, running = ${this.getRunningThreadCount()}`,
      `steals = ${steals}, tasks = ${forked}, submissions = ${submissions.size}`,
      ...(this.#hasScheduled ? [`delayed = ${this.getDelayedTaskCount()}`] : []),
    ];
    return `${identityText(this)}[${parts.join(', ')}]`;
  }
}

/** Observed in the JDK: a task that a worker submits cannot be interrupted, and one from any other thread can. */
function adapted<T>(task: Work<T>, result: readonly T[]): AdaptedTask<T> {
  return workerOf() ? new AdaptedTask(task, result) : new InterruptibleTask(task, result);
}

export declare namespace ForkJoinPool {
  /** Makes an unstarted worker for a pool, or declines with `null`. A function, or an object with `newThread`. */
  type ForkJoinWorkerThreadFactory =
    | ((pool: ForkJoinPool) => ForkJoinWorkerThread | null)
    | { newThread(pool: ForkJoinPool): ForkJoinWorkerThread | null };

  /** A wait that a pool should know of, for {@link ForkJoinPool.managedBlock}. */
  interface ManagedBlocker {
    /** Waits, and tells whether the wait is over. */
    block(): boolean | PromiseLike<boolean>;
    /** Whether there is no need to wait. */
    isReleasable(): boolean;
  }
}
