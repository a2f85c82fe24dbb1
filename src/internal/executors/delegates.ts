/// <reference lib="esnext.disposable" preserve="true" />
// Wrappers that show nothing of an executor but its interface.
import type { Runnable } from '../../java/lang/Runnable.js';
import type { Callable } from '../../java/util/concurrent/Callable.js';
import type { ExecutorService } from '../../java/util/concurrent/ExecutorService.js';
import type { Future } from '../../java/util/concurrent/Future.js';
import type { ScheduledExecutorService } from '../../java/util/concurrent/ScheduledExecutorService.js';
import type { ScheduledFuture } from '../../java/util/concurrent/ScheduledFuture.js';
import type { TimeUnit } from '../../java/util/concurrent/TimeUnit.js';
import type { List } from '../../java/util/List.js';
import type { LongLike } from '../arguments.js';
import { declareClass } from '../classes.js';
import type { CollectionLike } from '../collection-arguments.js';
import type { Limit } from './invoking.js';
import { closeExecutor } from './Lifecycle.js';
import { checked } from './tasks.js';

/** Hides all but the methods of ExecutorService. */
export class DelegatedExecutorService implements ExecutorService {
  static {
    declareClass(
      this,
      'java.util.concurrent.Executors$DelegatedExecutorService',
      'ExecutorService',
      'Executor',
      'AutoCloseable',
    );
  }

  readonly #executor: ExecutorService;

  constructor(executor: ExecutorService) {
    this.#executor = checked(executor, 'submit');
  }

  execute(task: Runnable): void {
    this.#executor.execute(task);
  }

  submit<T>(...args: [task: Callable<T> | Runnable, result?: T]): Future<T> {
    return this.#executor.submit(...(args as [Callable<T>]));
  }

  invokeAll<T>(tasks: CollectionLike<Callable<T>>, ...limit: Limit): Promise<List<Future<T>>> {
    return this.#executor.invokeAll(tasks, ...(limit as []));
  }

  invokeAny<T>(tasks: CollectionLike<Callable<T>>, ...limit: Limit): Promise<T> {
    return this.#executor.invokeAny(tasks, ...(limit as []));
  }

  shutdown(): void {
    this.#executor.shutdown();
  }

  shutdownNow(): List<Runnable> {
    return this.#executor.shutdownNow();
  }

  isShutdown(): boolean {
    return this.#executor.isShutdown();
  }

  isTerminated(): boolean {
    return this.#executor.isTerminated();
  }

  awaitTermination(timeout: LongLike, unit: TimeUnit): Promise<boolean> {
    return this.#executor.awaitTermination(timeout, unit);
  }

  close(): Promise<void> {
    return closeExecutor(this);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}

/** Hides all but the methods of ScheduledExecutorService. */
export class DelegatedScheduledExecutorService extends DelegatedExecutorService implements ScheduledExecutorService {
  static {
    declareClass(this, 'java.util.concurrent.Executors$DelegatedScheduledExecutorService', 'ScheduledExecutorService');
  }

  readonly #executor: ScheduledExecutorService;

  constructor(executor: ScheduledExecutorService) {
    super(executor);
    this.#executor = checked(executor, 'schedule');
  }

  schedule<V>(task: Callable<V> | Runnable, delay: LongLike, unit: TimeUnit): ScheduledFuture<V> {
    return this.#executor.schedule(task as Callable<V>, delay, unit);
  }

  scheduleAtFixedRate(
    task: Runnable,
    initialDelay: LongLike,
    period: LongLike,
    unit: TimeUnit,
  ): ScheduledFuture<unknown> {
    return this.#executor.scheduleAtFixedRate(task, initialDelay, period, unit);
  }

  scheduleWithFixedDelay(
    task: Runnable,
    initialDelay: LongLike,
    delay: LongLike,
    unit: TimeUnit,
  ): ScheduledFuture<unknown> {
    return this.#executor.scheduleWithFixedDelay(task, initialDelay, delay, unit);
  }
}
