import { nonNullNamed, toFunction, type LongLike } from '../../../internal/arguments.js';
import { declareClass } from '../../../internal/classes.js';
import { QueueingFuture } from '../../../internal/executors/QueueingFuture.js';
import { callableOf, checked } from '../../../internal/executors/tasks.js';
import type { Runnable } from '../../lang/Runnable.js';
import { AbstractExecutorService } from './AbstractExecutorService.js';
import type { BlockingQueue } from './BlockingQueue.js';
import type { Callable } from './Callable.js';
import type { CompletionService } from './CompletionService.js';
import type { Executor } from './Executor.js';
import type { Future } from './Future.js';
import { FutureTask } from './FutureTask.js';
import { LinkedBlockingQueue } from './LinkedBlockingQueue.js';
import type { TimeUnit } from './TimeUnit.js';

/** Runs tasks on an executor, and queues their futures as they end. */
export class ExecutorCompletionService<V> implements CompletionService<V> {
  static {
    declareClass(this, 'java.util.concurrent.ExecutorCompletionService', 'CompletionService');
  }

  readonly #executor: Executor;
  readonly #ended: BlockingQueue<Future<V>>;

  /** A queue of your own should have no bound: a future that does not fit is lost. */
  constructor(executor: Executor, completionQueue: BlockingQueue<Future<V>> = new LinkedBlockingQueue<Future<V>>()) {
    this.#executor = checked(executor, 'execute', 'executor');
    this.#ended = nonNullNamed(completionQueue, 'completionQueue');
  }

  submit(task: Callable<V>): Future<V>;
  submit(task: Runnable, result: V): Future<V>;
  submit(task: Callable<V> | Runnable, ...result: [] | [V]): Future<V> {
    nonNullNamed(task, 'task');
    const executor = this.#executor;
    const future =
      executor instanceof AbstractExecutorService
        ? executor['newTaskFor'](task, ...result)
        : new FutureTask(callableOf(task, result));
    toFunction(executor, 'execute')(new QueueingFuture(future, (ended) => this.#ended.add(ended)));
    return future;
  }

  take(): Promise<Future<V>> {
    return this.#ended.take();
  }

  poll(): Future<V> | null;
  poll(timeout: LongLike, unit: TimeUnit): Promise<Future<V> | null>;
  poll(...limit: [] | [LongLike, TimeUnit]): Future<V> | null | Promise<Future<V> | null> {
    return limit.length === 0 ? this.#ended.poll() : this.#ended.poll(...limit);
  }
}
