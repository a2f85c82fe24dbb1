// Each worker is a Thread that takes tasks from the user's queue, through its public methods, so any BlockingQueue
// serves. Whatever changes the rule by which workers wait (a shutdown, a size, the keep-alive) interrupts the idle ones,
// and they look again.
import {
  nonNull,
  nonNullNamed,
  toCount,
  toFunction,
  toInt,
  wrongArgument,
  type LongLike,
} from '../../../internal/arguments.js';
import { declareClass, hasMethod } from '../../../internal/classes.js';
import { DefaultThreadFactory } from '../../../internal/executors/DefaultThreadFactory.js';
import { Lifecycle } from '../../../internal/executors/Lifecycle.js';
import {
  AbortPolicy,
  CallerRunsPolicy,
  DiscardOldestPolicy,
  DiscardPolicy,
} from '../../../internal/executors/rejection-policies.js';
import { SubmitterContexts } from '../../../internal/executors/SubmitterContexts.js';
import { andThen, attempt, breather, checked, isPending, runTask } from '../../../internal/executors/tasks.js';
import { reportUncaught } from '../../../internal/executors/uncaught.js';
import { identityText } from '../../../internal/text.js';
import { captureContext, currentStrand, runInContext, type Context } from '../../../internal/threads/context.js';
import { nanosOf } from '../../../internal/threads/durations.js';
import { IllegalArgumentException } from '../../lang/IllegalArgumentException.js';
import { IllegalThreadStateException } from '../../lang/IllegalThreadStateException.js';
import { InterruptedException } from '../../lang/InterruptedException.js';
import type { Runnable } from '../../lang/Runnable.js';
import { Thread } from '../../lang/Thread.js';
import { ArrayList } from '../ArrayList.js';
import type { List } from '../List.js';
import { AbstractExecutorService } from './AbstractExecutorService.js';
import type { BlockingQueue } from './BlockingQueue.js';
import { Future } from './Future.js';
import type { RejectedExecutionHandler } from './RejectedExecutionHandler.js';
import type { ThreadFactory } from './ThreadFactory.js';
import { TimeUnit } from './TimeUnit.js';

interface Worker {
  thread: Thread;
  /** The task that it was started for, until it begins that. */
  first: Submission | null;
  isBusy: boolean;
}

interface Submission {
  readonly task: Runnable;
  readonly context: Context | null;
}

/** Whether a lone optional argument is the handler. A function is told by its parameters: a handler may have two. */
function isHandler(option: unknown): option is RejectedExecutionHandler {
  return typeof option === 'function' ? option.length === 2 : hasMethod(option, 'rejectedExecution');
}

function checkCoreSize(size: number): void {
  if (size < 0) throw new IllegalArgumentException('corePoolSize must be non-negative');
}

function checkMaximumSize(size: number, coreSize: number): void {
  if (size <= 0) throw new IllegalArgumentException('maximumPoolSize must be positive');
  if (size < coreSize)
    throw new IllegalArgumentException('maximumPoolSize must be greater than or equal to corePoolSize');
}

/**
 * Runs tasks on a limited number of threads. A new task gets a new thread while there are fewer than the core size;
 * else it is queued; if the queue refuses it, it gets a new thread up to the maximum size; else it is rejected.
 *
 * A task may be async, and holds its thread until it settles. It sees the AsyncLocalStorage values of the code that
 * submitted it. Unlike in Java, an idle pool does not keep the process alive.
 *
 * @example
 * ```ts
 * import { LinkedBlockingQueue, ThreadPoolExecutor, TimeUnit } from 'juc-ts';
 *
 * const pool = new ThreadPoolExecutor(2, 2, 0, TimeUnit.SECONDS, new LinkedBlockingQueue());
 * console.log(await pool.submit(() => 6 * 7).get());
 * await pool.close();
 * ```
 */
export class ThreadPoolExecutor extends AbstractExecutorService {
  static {
    declareClass(this, 'java.util.concurrent.ThreadPoolExecutor');
  }

  /** Rejects a task with an exception. */
  static readonly AbortPolicy = AbortPolicy;
  /** Has the submitter run a rejected task. */
  static readonly CallerRunsPolicy = CallerRunsPolicy;
  /** Drops a rejected task. */
  static readonly DiscardPolicy = DiscardPolicy;
  /** Drops the next queued task in favour of a rejected one. */
  static readonly DiscardOldestPolicy = DiscardOldestPolicy;

  #coreSize: number;
  #maximumSize: number;
  #keepAlive: number;
  #coreTimesOut = false;
  #factory: ThreadFactory;
  #handler: RejectedExecutionHandler;
  #largestSize = 0;
  #completed = 0;
  #hasCalledTerminated = false;
  readonly #queue: BlockingQueue<Runnable>;
  readonly #contexts = new SubmitterContexts();
  readonly #workers = new Set<Worker>();
  readonly #life = new Lifecycle(this, () => [...this.#workers].map(({ thread }) => thread.strand));

  /**
   * Makes a pool with no threads yet. Those beyond the core size end after `keepAliveTime` without work.
   * @throws IllegalArgumentException if a number is negative, or the maximum is 0 or below the core size.
   */
  constructor(
    corePoolSize: number,
    maximumPoolSize: number,
    keepAliveTime: LongLike,
    unit: TimeUnit,
    workQueue: BlockingQueue<Runnable>,
    threadFactory?: ThreadFactory,
    handler?: RejectedExecutionHandler,
  );
  /** Makes a pool with a handler for rejected tasks. A function in this place must declare both its parameters. */
  constructor(
    corePoolSize: number,
    maximumPoolSize: number,
    keepAliveTime: LongLike,
    unit: TimeUnit,
    workQueue: BlockingQueue<Runnable>,
    handler: RejectedExecutionHandler,
  );
  constructor(
    corePoolSize: number,
    maximumPoolSize: number,
    keepAliveTime: LongLike,
    unit: TimeUnit,
    workQueue: BlockingQueue<Runnable>,
    ...options: unknown[]
  ) {
    super();
    this.#coreSize = toInt(corePoolSize);
    this.#maximumSize = toInt(maximumPoolSize);
    checkCoreSize(this.#coreSize);
    checkMaximumSize(this.#maximumSize, this.#coreSize);
    if (toCount(keepAliveTime) < 0) throw new IllegalArgumentException('keepAliveTime must be non-negative');
    this.#keepAlive = nanosOf(keepAliveTime, nonNullNamed(unit, 'unit'));
    if (!hasMethod(nonNullNamed(workQueue, 'workQueue') as unknown, 'take'))
      throw wrongArgument('a BlockingQueue', workQueue);
    this.#queue = workQueue;
    const [factory = new DefaultThreadFactory(), handler = new AbortPolicy()] =
      options.length === 1 && isHandler(options[0]) ? [undefined, options[0]] : options;
    this.#factory = checked(factory as ThreadFactory, 'newThread', 'threadFactory');
    this.#handler = checked(handler as RejectedExecutionHandler, 'rejectedExecution', 'handler');
  }

  /**
   * Has the task run. What it throws ends its thread, which is reported as uncaught and replaced.
   * @throws RejectedExecutionException from the default handler, if the pool is shut down or full.
   * @throws UnsupportedOperationException in a browser.
   */
  execute(task: Runnable): void {
    checked(task, 'run', 'command');
    const context = captureContext();
    if (this.#life.isShutdown) return this.reject(task);
    if (this.#workers.size < this.#coreSize && this.#addWorker({ task, context })) return;
    if (this.enqueue(task, context)) {
      if (this.#workers.size === 0) this.#addWorker(null);
    } else if (this.#workers.size >= this.#maximumSize || !this.#addWorker({ task, context })) this.reject(task);
  }

  /** @internal Offers a task to the queue, and keeps its submitter's context. */
  enqueue(task: Runnable, context: Context | null): boolean {
    // The user may have taken this task out of the queue, which leaves its context behind.
    if (this.#contexts.has(task) && this.#queue.isEmpty() && !this.#isHandingOver()) this.#contexts.forget(task);
    if (!this.#queue.offer(task)) return false;
    this.#contexts.add(task, context);
    return true;
  }

  /** Whether a worker may have got a task from the queue without having seen it yet. */
  #isHandingOver(): boolean {
    for (const { isBusy, thread } of this.#workers) if (!isBusy && !thread.strand.wait) return true;
    return false;
  }

  /** @internal Notes that a task has left the queue without running. */
  forgetSubmitter(task: Runnable | null): void {
    if (task) this.#contexts.take(task);
  }

  /** @internal Hands a task to the handler. */
  reject(task: Runnable): void {
    const handling = toFunction(this.#handler, 'rejectedExecution')(task, this);
    if (isPending(handling)) handling.then(null, reportUncaught);
  }

  /** @internal Starts a thread for queued work, if the pool is below its core size or has none. */
  ensureWorker(): void {
    if (this.#workers.size < Math.max(this.#coreSize, 1)) this.#addWorker(null);
  }

  #isOutOfWork(): boolean {
    return this.#life.isShutdown && (this.#life.isStopped || this.#queue.isEmpty());
  }

  #addWorker(first: Submission | null): boolean {
    if (this.#isOutOfWork()) return false;
    const worker = { first, isBusy: first !== null } as Worker;
    const thread = toFunction(this.getThreadFactory(), 'newThread')({ run: () => this.#work(worker) });
    if (thread == null) return false;
    if (!((thread as unknown) instanceof Thread)) throw wrongArgument('a Thread from the ThreadFactory', thread);
    if (thread.getState() !== Thread.State.NEW) throw new IllegalThreadStateException();
    worker.thread = thread;
    thread.start();
    this.#workers.add(worker);
    this.#largestSize = Math.max(this.#largestSize, this.#workers.size);
    return true;
  }

  async #work(worker: Worker): Promise<void> {
    const strand = currentStrand();
    let failed = true;
    try {
      for (let timedOut = false, count = 0; worker.first || this.#isNeeded(timedOut);) {
        let task;
        try {
          if (!worker.first) {
            // An idle wait keeps nothing alive. A queue that awaits something else first keeps the mark until it is done.
            strand.seeksWork = true;
            const fetching = this.#mayTimeOut()
              ? this.#queue.poll(this.#keepAlive, TimeUnit.NANOSECONDS)
              : this.#queue.take();
            if (strand.wait) strand.seeksWork = false;
            task = await fetching;
          }
        } catch (thrown) {
          if (!(thrown instanceof InterruptedException)) throw thrown;
          timedOut = false;
          continue;
        } finally {
          strand.seeksWork = false;
        }
        timedOut = !task && !worker.first;
        if (timedOut) continue;
        let running = this.#begin(worker, task ?? null);
        // A suspended function keeps its variables, and an idle worker must not keep its last task.
        task = null;
        try {
          if (isPending(running)) await running;
        } finally {
          running = null;
          worker.isBusy = false;
          this.#completed++;
        }
        const pause = breather(++count);
        if (pause) await pause;
      }
      failed = false;
    } finally {
      this.#retire(worker, failed);
    }
  }

  #mayTimeOut(): boolean {
    return this.#coreTimesOut || this.#workers.size > this.#coreSize;
  }

  #isNeeded(timedOut: boolean): boolean {
    if (this.#isOutOfWork()) return false;
    const { size } = this.#workers;
    const isSpare = size > this.#maximumSize || (timedOut && this.#mayTimeOut());
    return !isSpare || (size === 1 && !this.#queue.isEmpty());
  }

  #begin(worker: Worker, taken: Runnable | null): unknown {
    const task = taken ?? worker.first!.task;
    const context = taken ? this.#contexts.take(taken) : worker.first!.context;
    const { thread } = worker;
    worker.first = null;
    worker.isBusy = true;
    // An interrupt that was meant for an earlier task, or for the idle worker, must not reach this task.
    if (this.#life.isStopped) thread.interrupt();
    else thread.strand.takeInterrupt();
    try {
      return runInContext(
        context,
        () => andThen(this.beforeExecute(thread, task), () => this.#run(task)),
        thread.strand,
      );
    } catch (thrown) {
      return Promise.reject(thrown);
    }
  }

  #run(task: Runnable): unknown {
    return attempt(
      () => runTask(task),
      () => this.afterExecute(task, null),
      (thrown) =>
        andThen(this.afterExecute(task, thrown), () => {
          throw thrown;
        }),
    );
  }

  #retire(worker: Worker, failed: boolean): void {
    this.#workers.delete(worker);
    this.tryTerminate();
    const least = Math.max(this.#coreTimesOut ? 0 : this.#coreSize, this.#queue.isEmpty() ? 0 : 1);
    if ((failed || this.#workers.size < least) && this.#workers.size < this.#maximumSize) this.#addWorker(null);
  }

  #interruptIdle(): void {
    for (const { isBusy, thread } of this.#workers) if (!isBusy) thread.interrupt();
  }

  /** @internal After a shutdown, sends idle workers home once the queue is empty, and terminates after the last. */
  tryTerminate(): void {
    if (this.#hasCalledTerminated || !this.#isOutOfWork()) return;
    // One is enough: as it leaves, it calls this again.
    for (const { isBusy, thread } of this.#workers) if (!isBusy) return thread.interrupt();
    if (this.#workers.size > 0) return;
    this.#hasCalledTerminated = true;
    const ending = attempt(
      () => this.terminated(),
      () => this.#life.terminate(),
      (thrown) => {
        this.#life.terminate();
        throw thrown;
      },
    );
    if (isPending(ending)) ending.then(null, reportUncaught);
  }

  /** A hook that the worker calls, and awaits, before each task. If it throws, the task is dropped and the thread ends. */
  protected beforeExecute(_thread: Thread, _task: Runnable): unknown {
    return undefined;
  }

  /**
   * A hook that the worker calls, and awaits, once a task has settled, with what it threw or `null`. A task from
   * `submit` never throws here, because its future takes the exception.
   */
  protected afterExecute(_task: Runnable, _thrown: unknown): unknown {
    return undefined;
  }

  /** A hook that is called once, after the last thread has left. The pool has terminated when it has settled. */
  protected terminated(): unknown {
    return undefined;
  }

  /** @internal What a subclass does between refusing new tasks and looking whether the pool is done. */
  onShutdown(): void {}

  shutdown(): void {
    this.#life.isShutdown = true;
    this.#interruptIdle();
    this.onShutdown();
    this.tryTerminate();
  }

  shutdownNow(): List<Runnable> {
    this.#life.isShutdown = this.#life.isStopped = true;
    for (const { thread } of this.#workers) thread.interrupt();
    const left = new ArrayList<Runnable>();
    this.#queue.drainTo(left);
    // A queue of delayed tasks drains only those that are due.
    for (const task of this.#queue.toArray()) if (this.#queue.removeElement(task)) left.add(task);
    for (const task of left) this.forgetSubmitter(task);
    this.tryTerminate();
    return left;
  }

  /** @internal Whether `shutdownNow` has been called. */
  get isStopped(): boolean {
    return this.#life.isStopped;
  }

  isShutdown(): boolean {
    return this.#life.isShutdown;
  }

  /** Whether it has been shut down, but has not terminated yet. */
  isTerminating(): boolean {
    return this.#life.isShutdown && !this.#life.isTerminated;
  }

  isTerminated(): boolean {
    return this.#life.isTerminated;
  }

  awaitTermination(timeout: LongLike, unit: TimeUnit): Promise<boolean> {
    return this.#life.await(timeout, unit);
  }

  /** Sets what makes the threads that are started from now on. */
  setThreadFactory(threadFactory: ThreadFactory): void {
    this.#factory = checked(threadFactory, 'newThread', 'threadFactory');
  }

  /** What makes the pool's threads. */
  getThreadFactory(): ThreadFactory {
    return this.#factory;
  }

  /** Sets who deals with rejected tasks. It is not awaited. */
  setRejectedExecutionHandler(handler: RejectedExecutionHandler): void {
    this.#handler = checked(handler, 'rejectedExecution', 'handler');
  }

  /** Who deals with rejected tasks. */
  getRejectedExecutionHandler(): RejectedExecutionHandler {
    return this.#handler;
  }

  /**
   * Sets the core size. A larger one starts threads for queued tasks; with a smaller one, the spare threads time out.
   * @throws IllegalArgumentException if it is negative or above the maximum.
   */
  setCorePoolSize(corePoolSize: number): void {
    const size = toInt(corePoolSize);
    checkCoreSize(size);
    if (size > this.#maximumSize)
      throw new IllegalArgumentException('corePoolSize must be less than or equal to maximumPoolSize');
    const wanted = Math.min(size - this.#coreSize, this.#queue.size(), size - this.#workers.size);
    this.#coreSize = size;
    if (this.#workers.size > size) this.#interruptIdle();
    for (let started = 0; started < wanted && this.#addWorker(null);) started++;
  }

  /** How many threads the pool keeps even without work. */
  getCorePoolSize(): number {
    return this.#coreSize;
  }

  /** Starts one core thread ahead of any task. Returns false if they have all been started. */
  prestartCoreThread(): boolean {
    return this.#workers.size < this.#coreSize && this.#addWorker(null);
  }

  /** Starts the missing core threads, and returns how many those were. */
  prestartAllCoreThreads(): number {
    let started = 0;
    while (this.#workers.size < this.#coreSize && this.#addWorker(null)) started++;
    return started;
  }

  /** Whether core threads, too, end after the keep-alive time. */
  allowsCoreThreadTimeOut(): boolean {
    return this.#coreTimesOut;
  }

  /**
   * Sets whether core threads, too, end after the keep-alive time.
   * @throws IllegalArgumentException if `value` is true and that time is 0.
   */
  allowCoreThreadTimeOut(value: boolean): void {
    if (value && this.#keepAlive === 0) throw new IllegalArgumentException(NO_KEEP_ALIVE);
    const begins = value && !this.#coreTimesOut;
    this.#coreTimesOut = value;
    if (begins) this.#interruptIdle();
  }

  /**
   * Sets the maximum size. Threads beyond it end as soon as they are idle.
   * @throws IllegalArgumentException if it is not positive, or below the core size.
   */
  setMaximumPoolSize(maximumPoolSize: number): void {
    const size = toInt(maximumPoolSize);
    checkMaximumSize(size, this.#coreSize);
    this.#maximumSize = size;
    if (this.#workers.size > size) this.#interruptIdle();
  }

  /** How many threads the pool may have. */
  getMaximumPoolSize(): number {
    return this.#maximumSize;
  }

  /**
   * Sets how long a spare thread waits for work before it ends.
   * @throws IllegalArgumentException if the time is negative, or 0 while core threads time out.
   */
  setKeepAliveTime(time: LongLike, unit: TimeUnit): void {
    if (toCount(time) < 0) throw new IllegalArgumentException('time must be non-negative');
    if (toCount(time) === 0 && this.#coreTimesOut) throw new IllegalArgumentException(NO_KEEP_ALIVE);
    const before = this.#keepAlive;
    this.#keepAlive = nanosOf(time, unit);
    if (this.#keepAlive < before) this.#interruptIdle();
  }

  /** How long a spare thread waits for work, in `unit`. */
  getKeepAliveTime(unit: TimeUnit): number {
    return nonNull(unit).convert(this.#keepAlive, TimeUnit.NANOSECONDS);
  }

  /** The live queue. A task from `submit` stands in it as its future. */
  getQueue(): BlockingQueue<Runnable> {
    return this.#queue;
  }

  /** Takes a task out of the queue, and tells whether it was there. */
  remove(task: Runnable): boolean {
    const removed = this.#queue.removeElement(task);
    if (removed) this.forgetSubmitter(task);
    this.tryTerminate();
    return removed;
  }

  /** Takes the cancelled futures out of the queue. O(n). */
  purge(): void {
    this.#queue.removeIf((task) => task instanceof Future && task.isCancelled());
    this.tryTerminate();
  }

  /** How many threads the pool has. */
  getPoolSize(): number {
    return this.#workers.size;
  }

  /** How many threads have a task. O(threads). */
  getActiveCount(): number {
    return [...this.#workers].filter(({ isBusy }) => isBusy).length;
  }

  /** The most threads that it has had at once. */
  getLargestPoolSize(): number {
    return this.#largestSize;
  }

  /** How many tasks have ended, are running or are queued. */
  getTaskCount(): number {
    return this.#completed + this.getActiveCount() + this.#queue.size();
  }

  /** How many tasks have ended, in any way. */
  getCompletedTaskCount(): number {
    return this.#completed;
  }

  /** The identity of the pool, its state and its counts. */
  override toString(): string {
    const state = this.#life.isTerminated ? 'Terminated' : this.#life.isShutdown ? 'Shutting down' : 'Running';
    const threads = `pool size = ${this.#workers.size}, active threads = ${this.getActiveCount()}`;
    const tasks = `queued tasks = ${this.#queue.size()}, completed tasks = ${this.#completed}`;
    return `${identityText(this)}[${state}, ${threads}, ${tasks}]`;
  }
}

const NO_KEEP_ALIVE = 'Core threads must have nonzero keep alive times';

export declare namespace ThreadPoolExecutor {
  /** Rejects a task with an exception. */
  type AbortPolicy = InstanceType<typeof ThreadPoolExecutor.AbortPolicy>;
  /** Has the submitter run a rejected task. */
  type CallerRunsPolicy = InstanceType<typeof ThreadPoolExecutor.CallerRunsPolicy>;
  /** Drops a rejected task. */
  type DiscardPolicy = InstanceType<typeof ThreadPoolExecutor.DiscardPolicy>;
  /** Drops the next queued task in favour of a rejected one. */
  type DiscardOldestPolicy = InstanceType<typeof ThreadPoolExecutor.DiscardOldestPolicy>;
}
