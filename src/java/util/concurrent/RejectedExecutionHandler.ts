import type { Runnable } from '../../lang/Runnable.js';
import type { ThreadPoolExecutor } from './ThreadPoolExecutor.js';

/** Decides what becomes of a task that a pool will not take. A function, or an object with `rejectedExecution`. */
export type RejectedExecutionHandler =
  | ((task: Runnable, pool: ThreadPoolExecutor) => unknown)
  | { rejectedExecution(task: Runnable, pool: ThreadPoolExecutor): unknown };
