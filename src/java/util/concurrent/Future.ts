import type { LongLike } from '../../../internal/arguments.js';
import { interfaceValue, type InterfaceValue } from '../../../internal/classes.js';
import { FutureState } from '../../../internal/executors/FutureState.js';
import type { TimeUnit } from './TimeUnit.js';

/** A handle on a task, to wait for it or call it off. It is not thenable: write `await future.get()`. */
export interface Future<V> {
  /**
   * Calls the task off, unless it has ended. One that has not begun never will. One that is under way goes on, and with
   * `mayInterruptIfRunning` its thread is interrupted. Returns false if it was too late.
   */
  cancel(mayInterruptIfRunning: boolean): boolean;
  /** Whether it ended by being cancelled. */
  isCancelled(): boolean;
  /** Whether it has a result, has failed or has been cancelled. */
  isDone(): boolean;
  /**
   * Waits for the result.
   * @throws ExecutionException around what the task threw.
   * @throws CancellationException if it was cancelled.
   * @throws InterruptedException if the caller has to wait, and is interrupted before or meanwhile.
   */
  get(): Promise<V>;
  /**
   * Waits at most this long for the result. It throws what `get()` throws.
   * @throws TimeoutException if the time runs out. The task goes on.
   */
  get(timeout: LongLike, unit: TimeUnit): Promise<V>;
  /**
   * The result of a task that has succeeded.
   * @throws IllegalStateException in any other state.
   */
  resultNow(): V;
  /**
   * What a task that has failed threw.
   * @throws IllegalStateException in any other state.
   */
  exceptionNow(): unknown;
  /** Whether the task has ended, and how. */
  state(): Future.State;
}

/** Supports `instanceof`, and holds the enum `Future.State`. */
export const Future: InterfaceValue<Future<unknown>> & { readonly State: typeof FutureState } =
  /* @__PURE__ */ (() => ({
    ...interfaceValue<Future<unknown>>('Future'),
    State: FutureState,
  }))();

export declare namespace Future {
  /** Whether a task has ended, and how. */
  type State = FutureState;
}
