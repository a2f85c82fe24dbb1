import { declareClass } from '../../../internal/classes.js';
import { DefaultThreadFactory } from '../../../internal/executors/DefaultThreadFactory.js';
import { DelegatedExecutorService, DelegatedScheduledExecutorService } from '../../../internal/executors/delegates.js';
import { availableProcessors } from '../../../internal/executors/fork-join.js';
import { callTask, checked, RunnableAdapter } from '../../../internal/executors/tasks.js';
import { ThreadPerTaskExecutor } from '../../../internal/executors/ThreadPerTaskExecutor.js';
import type { Runnable } from '../../lang/Runnable.js';
import { Thread } from '../../lang/Thread.js';
import type { Callable } from './Callable.js';
import type { ExecutorService } from './ExecutorService.js';
import { ForkJoinPool } from './ForkJoinPool.js';
import { LinkedBlockingQueue } from './LinkedBlockingQueue.js';
import type { ScheduledExecutorService } from './ScheduledExecutorService.js';
import { ScheduledThreadPoolExecutor } from './ScheduledThreadPoolExecutor.js';
import { SynchronousQueue } from './SynchronousQueue.js';
import type { ThreadFactory } from './ThreadFactory.js';
import { ThreadPoolExecutor } from './ThreadPoolExecutor.js';
import { TimeUnit } from './TimeUnit.js';

/**
 * Makes the usual kinds of executor. Where a ThreadFactory is left out, {@link defaultThreadFactory} is used.
 *
 * @example
 * ```ts
 * import { Executors, Thread } from 'juc-ts';
 *
 * const pool = Executors.newFixedThreadPool(2);
 * const answer = pool.submit(async () => {
 *   await Thread.sleep(10);
 *   return 42;
 * });
 * console.log(await answer.get());
 * await pool.close();
 * ```
 */
export class Executors {
  static {
    declareClass(this, 'java.util.concurrent.Executors');
  }

  private constructor() {}

  /**
   * A ThreadPoolExecutor that runs at most `threads` tasks at once, and queues the rest without a bound.
   * @throws IllegalArgumentException if `threads` is not positive.
   */
  static newFixedThreadPool(threads: number, threadFactory?: ThreadFactory): ExecutorService {
    return new ThreadPoolExecutor(
      threads,
      threads,
      0,
      TimeUnit.SECONDS,
      new LinkedBlockingQueue<Runnable>(),
      threadFactory,
    );
  }

  /** An executor that runs its tasks one at a time, in order. */
  static newSingleThreadExecutor(threadFactory?: ThreadFactory): ExecutorService {
    return new DelegatedExecutorService(Executors.newFixedThreadPool(1, threadFactory));
  }

  /** A ThreadPoolExecutor that starts a thread whenever none is idle. A thread ends after a minute without work. */
  static newCachedThreadPool(threadFactory?: ThreadFactory): ExecutorService {
    return new ThreadPoolExecutor(0, 0x7fffffff, 60, TimeUnit.SECONDS, new SynchronousQueue<Runnable>(), threadFactory);
  }

  /** A ForkJoinPool in async mode. By default its parallelism is the number of processors. */
  static newWorkStealingPool(parallelism = availableProcessors()): ExecutorService {
    return new ForkJoinPool(parallelism, ForkJoinPool.defaultForkJoinWorkerThreadFactory, null, true);
  }

  /** An executor that starts a new thread for every task. */
  static newThreadPerTaskExecutor(threadFactory: ThreadFactory): ExecutorService {
    return new ThreadPerTaskExecutor(threadFactory);
  }

  /** An executor that starts a new virtual thread for every task. Those are daemons, so close it or wait for the tasks. */
  static newVirtualThreadPerTaskExecutor(): ExecutorService {
    return new ThreadPerTaskExecutor(Thread.ofVirtual().factory());
  }

  /** A ScheduledThreadPoolExecutor of this many threads. */
  static newScheduledThreadPool(corePoolSize: number, threadFactory?: ThreadFactory): ScheduledExecutorService {
    return new ScheduledThreadPoolExecutor(corePoolSize, threadFactory);
  }

  /** A scheduled executor that runs its tasks one at a time. */
  static newSingleThreadScheduledExecutor(threadFactory?: ThreadFactory): ScheduledExecutorService {
    return new DelegatedScheduledExecutorService(new ScheduledThreadPoolExecutor(1, threadFactory));
  }

  /** A view of `executor` with only the methods of the interface. */
  static unconfigurableExecutorService(executor: ExecutorService): ExecutorService {
    return new DelegatedExecutorService(executor);
  }

  /** A view of `executor` with only the methods of the interface. */
  static unconfigurableScheduledExecutorService(executor: ScheduledExecutorService): ScheduledExecutorService {
    return new DelegatedScheduledExecutorService(executor);
  }

  /** A new factory of non-daemon threads named `pool-N-thread-M`. */
  static defaultThreadFactory(): { newThread(task: Runnable): Thread } {
    return new DefaultThreadFactory();
  }

  /** A Callable that runs `task` and gives `null`. */
  static callable(task: Runnable): { call(): null | PromiseLike<null> };
  /** A Callable that runs `task` and gives `result`. */
  static callable<T>(task: Runnable, result: T): { call(): T | PromiseLike<T> };
  static callable(task: Runnable, result: unknown = null): { call(): unknown } {
    return new RunnableAdapter(task, result);
  }

  /** @deprecated There are no privileges, here or in JDK 25. It is the same as {@link defaultThreadFactory}. */
  static privilegedThreadFactory(): { newThread(task: Runnable): Thread } {
    return new DefaultThreadFactory();
  }

  /** @deprecated There are no privileges, here or in JDK 25. The result just calls `callable`. */
  static privilegedCallable<T>(callable: Callable<T>): { call(): T | PromiseLike<T> } {
    checked(callable, 'call');
    return { call: () => callTask(callable) };
  }

  /** @deprecated There are no class loaders. It is the same as {@link privilegedCallable}. */
  static privilegedCallableUsingCurrentClassLoader<T>(callable: Callable<T>): { call(): T | PromiseLike<T> } {
    return Executors.privilegedCallable(callable);
  }
}
