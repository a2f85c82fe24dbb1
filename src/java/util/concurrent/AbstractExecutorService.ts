/// <reference lib="esnext.disposable" preserve="true" />
import { nonNullNamed, type LongLike } from '../../../internal/arguments.js';
import { declareClass } from '../../../internal/classes.js';
import type { CollectionLike } from '../../../internal/collection-arguments.js';
import { callablesOf, invokeAll, invokeAny, nanosOfLimit, type Limit } from '../../../internal/executors/invoking.js';
import { closeExecutor } from '../../../internal/executors/Lifecycle.js';
import { QueueingFuture } from '../../../internal/executors/QueueingFuture.js';
import { isCallable } from '../../../internal/executors/tasks.js';
import { blocking } from '../../../internal/threads/WaitQueue.js';
import { IllegalArgumentException } from '../../lang/IllegalArgumentException.js';
import type { Runnable } from '../../lang/Runnable.js';
import type { List } from '../List.js';
import type { Callable } from './Callable.js';
import type { ExecutorService } from './ExecutorService.js';
import type { Future } from './Future.js';
import { FutureTask } from './FutureTask.js';
import type { RunnableFuture } from './RunnableFuture.js';
import type { TimeUnit } from './TimeUnit.js';

/** The base of an ExecutorService. A subclass supplies `execute` and the life cycle, and gets the rest. */
export abstract class AbstractExecutorService implements ExecutorService {
  static {
    declareClass(this, 'java.util.concurrent.AbstractExecutorService', 'ExecutorService', 'Executor', 'AutoCloseable');
  }

  abstract execute(task: Runnable): void;
  abstract shutdown(): void;
  abstract shutdownNow(): List<Runnable>;
  abstract isShutdown(): boolean;
  abstract isTerminated(): boolean;
  abstract awaitTermination(timeout: LongLike, unit: TimeUnit): Promise<boolean>;

  /** Makes the future for a submitted task, which is a Runnable if a result comes with it, and else a Callable. */
  protected newTaskFor<T>(task: Callable<T> | Runnable, ...result: [] | [result: T]): RunnableFuture<T> {
    return result.length === 0 ? new FutureTask(task as Callable<T>) : new FutureTask(task as Runnable, result[0]);
  }

  submit<T>(task: Callable<T>): Future<T>;
  submit<T>(task: Runnable, result: T): Future<T>;
  submit(task: Runnable): Future<unknown>;
  submit(task: Callable<unknown> | Runnable, result?: unknown): Future<unknown> {
    nonNullNamed(task, 'task');
    const future =
      arguments.length < 2 && isCallable(task) ? this.newTaskFor(task) : this.newTaskFor<unknown>(task, result ?? null);
    this.execute(future);
    return future;
  }

  invokeAll<T>(tasks: CollectionLike<Callable<T>>): Promise<List<Future<T>>>;
  invokeAll<T>(tasks: CollectionLike<Callable<T>>, timeout: LongLike, unit: TimeUnit): Promise<List<Future<T>>>;
  invokeAll<T>(tasks: CollectionLike<Callable<T>>, ...limit: Limit): Promise<List<Future<T>>> {
    return blocking(() => {
      const nanos = nanosOfLimit(limit);
      const futures = callablesOf(nonNullNamed(tasks, 'tasks')).map((task) => this.newTaskFor(task));
      return invokeAll<T, RunnableFuture<T>>(futures, (future) => this.execute(future), nanos);
    });
  }

  invokeAny<T>(tasks: CollectionLike<Callable<T>>): Promise<T>;
  invokeAny<T>(tasks: CollectionLike<Callable<T>>, timeout: LongLike, unit: TimeUnit): Promise<T>;
  invokeAny<T>(tasks: CollectionLike<Callable<T>>, ...limit: Limit): Promise<T> {
    const start = (task: Callable<T>, onDone: (future: Future<T>) => void): Future<T> => {
      const future = this.newTaskFor(task);
      this.execute(new QueueingFuture(future, onDone));
      return future;
    };
    return blocking(() => {
      const callables = callablesOf(nonNullNamed(tasks, 'tasks'));
      if (callables.length === 0) throw new IllegalArgumentException('tasks is empty');
      return invokeAny(this, callables, start, nanosOfLimit(limit));
    });
  }

  close(): Promise<void> {
    return closeExecutor(this);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}
