/// <reference lib="esnext.disposable" preserve="true" />
import { interfaceValue, type InterfaceValue } from '../../../internal/classes.js';
import type { LongLike } from '../../../internal/arguments.js';
import type { CollectionLike } from '../../../internal/collection-arguments.js';
import type { Runnable } from '../../lang/Runnable.js';
import type { List } from '../List.js';
import type { Callable } from './Callable.js';
import type { Future } from './Future.js';
import type { TimeUnit } from './TimeUnit.js';

/** An executor that gives futures and can be shut down. A task may be async, and holds its thread until it settles. `await using` closes it. */
export interface ExecutorService {
  /**
   * Has the task run.
   * @throws RejectedExecutionException if the executor is shut down or full.
   */
  execute(task: Runnable): void;
  /**
   * Has the task run, and returns its future. A function counts as a Callable, so the future gives what it returns.
   * @throws RejectedExecutionException if the executor is shut down or full.
   */
  submit<T>(task: Callable<T>): Future<T>;
  /** Has the task run. Its future gives `result`. */
  submit<T>(task: Runnable, result: T): Future<T>;
  /** Has the task run. Its future gives `null`. */
  submit(task: Runnable): Future<unknown>;
  /**
   * Runs all the tasks and waits until each has ended. Gives their futures, in the order of the tasks.
   * @throws InterruptedException if the wait is interrupted. The unfinished tasks are then cancelled.
   */
  invokeAll<T>(tasks: CollectionLike<Callable<T>>): Promise<List<Future<T>>>;
  /** Runs all the tasks, and cancels those that have not ended in this time. */
  invokeAll<T>(tasks: CollectionLike<Callable<T>>, timeout: LongLike, unit: TimeUnit): Promise<List<Future<T>>>;
  /**
   * Gives the result of the first task to succeed, and cancels the others.
   * @throws ExecutionException if all of them fail.
   * @throws IllegalArgumentException if there are none.
   * @throws InterruptedException if the wait is interrupted.
   */
  invokeAny<T>(tasks: CollectionLike<Callable<T>>): Promise<T>;
  /**
   * Gives the result of the first task to succeed in this time, and cancels the others.
   * @throws TimeoutException if the time runs out.
   */
  invokeAny<T>(tasks: CollectionLike<Callable<T>>, timeout: LongLike, unit: TimeUnit): Promise<T>;
  /** Refuses new tasks from now on. Those that it has taken still run. It does not wait for them. */
  shutdown(): void;
  /** Refuses new tasks, interrupts the running ones, and returns those that were still queued. */
  shutdownNow(): List<Runnable>;
  /** Whether it has been shut down. */
  isShutdown(): boolean;
  /** Whether it has been shut down and its last task has ended. */
  isTerminated(): boolean;
  /**
   * Waits at most this long for the executor to terminate, and tells whether it has.
   * @throws InterruptedException if the caller has to wait, and is interrupted before or meanwhile.
   */
  awaitTermination(timeout: LongLike, unit: TimeUnit): Promise<boolean>;
  /** Shuts down and waits for termination. An interrupt turns that into `shutdownNow`, and is left in the flag. */
  close(): Promise<void>;
  /** Calls {@link close}, for `await using`. */
  [Symbol.asyncDispose](): Promise<void>;
}

/** Supports `instanceof`. */
export const ExecutorService: InterfaceValue<ExecutorService> = interfaceValue('ExecutorService');
