import { interfaceValue, type InterfaceValue } from '../../../internal/classes.js';
import type { LongLike } from '../../../internal/arguments.js';
import type { Runnable } from '../../lang/Runnable.js';
import type { Callable } from './Callable.js';
import type { Future } from './Future.js';
import type { TimeUnit } from './TimeUnit.js';

/** Takes tasks, and hands their futures back in the order in which they end. */
export interface CompletionService<V> {
  /**
   * Starts a task.
   * @throws RejectedExecutionException if the executor will not take it.
   */
  submit(task: Callable<V>): Future<V>;
  /** Starts a task whose future will give `result`. */
  submit(task: Runnable, result: V): Future<V>;
  /**
   * Takes the future of the next task to end, waiting for one.
   * @throws InterruptedException if the thread is interrupted before or meanwhile.
   */
  take(): Promise<Future<V>>;
  /** Takes the future of a task that has ended, or returns `null`. */
  poll(): Future<V> | null;
  /**
   * Waits at most this long for a task to end, and gives its future or `null`.
   * @throws InterruptedException if the thread is interrupted before or meanwhile.
   */
  poll(timeout: LongLike, unit: TimeUnit): Promise<Future<V> | null>;
}

/** Supports `instanceof`. */
export const CompletionService: InterfaceValue<CompletionService<unknown>> = interfaceValue('CompletionService');
