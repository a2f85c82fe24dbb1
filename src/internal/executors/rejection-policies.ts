// The four handlers that are nested in ThreadPoolExecutor.
import type { Runnable } from '../../java/lang/Runnable.js';
import { RejectedExecutionException } from '../../java/util/concurrent/RejectedExecutionException.js';
import type { ThreadPoolExecutor } from '../../java/util/concurrent/ThreadPoolExecutor.js';
import { declareClass } from '../classes.js';
import { textOf } from '../text.js';
import { isPending, runTask } from './tasks.js';
import { reportUncaught } from './uncaught.js';

/** The exception for a task that `executor` will not take. */
export function rejection(task: Runnable, executor: object): RejectedExecutionException {
  return new RejectedExecutionException(`Task ${textOf(task)} rejected from ${textOf(executor)}`);
}

/** Refuses the task with an exception. This is the default. */
export class AbortPolicy {
  static {
    declareClass(this, 'java.util.concurrent.ThreadPoolExecutor$AbortPolicy', 'RejectedExecutionHandler');
  }

  /** @throws RejectedExecutionException always. */
  rejectedExecution(task: Runnable, pool: ThreadPoolExecutor): void {
    throw rejection(task, pool);
  }
}

/** Has the submitter run the task. */
export class CallerRunsPolicy {
  static {
    declareClass(this, 'java.util.concurrent.ThreadPoolExecutor$CallerRunsPolicy', 'RejectedExecutionHandler');
  }

  /**
   * Runs the task here and now, unless the pool is shut down. `execute` cannot wait, so an async task holds the caller
   * only up to its first `await`, and what it throws goes to the caller's UncaughtExceptionHandler.
   */
  rejectedExecution(task: Runnable, pool: ThreadPoolExecutor): void {
    if (pool.isShutdown()) return;
    const running = runTask(task);
    if (isPending(running)) running.then(null, reportUncaught);
  }
}

/** Drops the task. Its future, if it has one, never ends. */
export class DiscardPolicy {
  static {
    declareClass(this, 'java.util.concurrent.ThreadPoolExecutor$DiscardPolicy', 'RejectedExecutionHandler');
  }

  /** Does nothing. */
  rejectedExecution(_task: Runnable, _pool: ThreadPoolExecutor): void {}
}

/** Makes room by dropping the task that is next in the queue. */
export class DiscardOldestPolicy {
  static {
    declareClass(this, 'java.util.concurrent.ThreadPoolExecutor$DiscardOldestPolicy', 'RejectedExecutionHandler');
  }

  /** Drops the head of the queue and tries again, unless the pool is shut down. */
  rejectedExecution(task: Runnable, pool: ThreadPoolExecutor): void {
    if (pool.isShutdown()) return;
    pool.forgetSubmitter(pool.getQueue().poll());
    pool.execute(task);
  }
}
