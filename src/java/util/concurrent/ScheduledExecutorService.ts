import { interfaceValue, type InterfaceValue } from '../../../internal/classes.js';
import type { LongLike } from '../../../internal/arguments.js';
import type { Runnable } from '../../lang/Runnable.js';
import type { Callable } from './Callable.js';
import type { ExecutorService } from './ExecutorService.js';
import type { ScheduledFuture } from './ScheduledFuture.js';
import type { TimeUnit } from './TimeUnit.js';

/** An executor that can run a task later, or again and again. A delay that is not positive means at once. */
export interface ScheduledExecutorService extends ExecutorService {
  /**
   * Runs the task once, after the delay.
   * @throws RejectedExecutionException if the executor is shut down.
   */
  schedule<V>(task: Callable<V>, delay: LongLike, unit: TimeUnit): ScheduledFuture<V>;
  /** Runs the task once, after the delay. Its future gives `null`. */
  schedule(task: Runnable, delay: LongLike, unit: TimeUnit): ScheduledFuture<unknown>;
  /**
   * Runs the task until it throws or is cancelled. The runs fall due one period apart, and never overlap.
   * @throws IllegalArgumentException if `period` is not positive.
   */
  scheduleAtFixedRate(
    task: Runnable,
    initialDelay: LongLike,
    period: LongLike,
    unit: TimeUnit,
  ): ScheduledFuture<unknown>;
  /**
   * Runs the task until it throws or is cancelled, with a pause of `delay` after each run has settled.
   * @throws IllegalArgumentException if `delay` is not positive.
   */
  scheduleWithFixedDelay(
    task: Runnable,
    initialDelay: LongLike,
    delay: LongLike,
    unit: TimeUnit,
  ): ScheduledFuture<unknown>;
}

/** Supports `instanceof`. */
export const ScheduledExecutorService: InterfaceValue<ScheduledExecutorService> =
  interfaceValue('ScheduledExecutorService');
