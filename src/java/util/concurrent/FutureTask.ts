// A task that is not async runs and ends inside `run`, with no promise made.
import type { LongLike } from '../../../internal/arguments.js';
import { declareClass } from '../../../internal/classes.js';
import { canonical } from '../../../internal/equality.js';
import { FutureState } from '../../../internal/executors/FutureState.js';
import { failureOf, report, requireState } from '../../../internal/executors/outcomes.js';
import { alreadyDone, attempt, callTask, checked, RunnableAdapter } from '../../../internal/executors/tasks.js';
import { identityText, textOf } from '../../../internal/text.js';
import { checkInterrupt, currentStrand, type Context } from '../../../internal/threads/context.js';
import { nanosOf } from '../../../internal/threads/durations.js';
import type { Strand } from '../../../internal/threads/Strand.js';
import { blocking, THROW_TIMEOUT, WaitQueue, type QueueOptions } from '../../../internal/threads/WaitQueue.js';
import type { Runnable } from '../../lang/Runnable.js';
import type { Callable } from './Callable.js';
import type { Future } from './Future.js';
import type { RunnableFuture } from './RunnableFuture.js';
import type { TimeUnit } from './TimeUnit.js';

/** A task together with its future. Whoever calls {@link run} first does the work. */
export class FutureTask<V> implements RunnableFuture<V> {
  static {
    declareClass(this, 'java.util.concurrent.FutureTask', 'RunnableFuture', 'Runnable', 'Future');
  }

  static readonly #WAITING: QueueOptions = {
    holders: (future) => [(future as FutureTask<unknown>).#runner ?? []].flat(),
  };

  /** @internal For SubmitterContexts. */
  queuedIn: object | null = null;
  /** @internal */
  submitter: Context | null = null;
  #callable: Callable<V> | null;
  #state = FutureState.RUNNING;
  #outcome: unknown = null;
  #runner: Strand | null = null;
  #waiters: WaitQueue<null, V> | null = null;

  /** A future for what `callable` returns, or resolves to. */
  constructor(callable: Callable<V>);
  /** A future that gives `result` once `runnable` has run. */
  constructor(runnable: Runnable, result: V);
  constructor(task: Callable<V> | Runnable, result?: V) {
    this.#callable =
      arguments.length > 1 ? new RunnableAdapter(task as Runnable, result as V) : checked(task as Callable<V>, 'call');
  }

  #end(state: FutureState, outcome: unknown): void {
    if (this.#state !== FutureState.RUNNING) return;
    this.#state = state;
    this.#outcome = canonical(outcome);
    this.#callable = null;
    const waiters = this.#waiters;
    this.#waiters = null;
    if (state === FutureState.SUCCESS) waiters?.wakeAll(this.#outcome as V);
    else waiters?.failAll(() => failureOf(state, this.#outcome));
    this.done();
  }

  /** Calls the task. Returns a promise only if the task is async. */
  #attempt(keepsResult: boolean): Promise<void> | undefined {
    this.#runner = currentStrand();
    return attempt(
      () => callTask(this.#callable!),
      (value) => this.#returned(value, keepsResult),
      (thrown) => this.#threw(thrown),
    );
  }

  #returned(result: V, keepsResult: boolean): undefined {
    this.#runner = null;
    if (keepsResult) this.set(canonical(result));
  }

  #threw(thrown: unknown): undefined {
    this.#runner = null;
    this.setException(thrown);
  }

  #canRun(): boolean {
    return this.#state === FutureState.RUNNING && !this.#runner;
  }

  /** Does the work in the calling thread, unless it is under way or done. What the task throws goes to the future. */
  run(): Promise<void> {
    try {
      return (this.#canRun() && this.#attempt(true)) || alreadyDone();
    } catch (thrown) {
      return Promise.reject(thrown);
    }
  }

  /** Does the work without recording a result, so that it can be done again. Gives false once the future is done. */
  protected async runAndReset(): Promise<boolean> {
    if (!this.#canRun()) return false;
    await this.#attempt(false);
    return this.#state === FutureState.RUNNING;
  }

  /** Completes the future with a result, unless it is done. */
  protected set(result: V): void {
    this.#end(FutureState.SUCCESS, result);
  }

  /** Fails the future, unless it is done. */
  protected setException(thrown: unknown): void {
    this.#end(FutureState.FAILED, thrown);
  }

  /** A hook that is called once, when the future ends in any way. It is not awaited. */
  protected done(): void {}

  cancel(mayInterruptIfRunning: boolean): boolean {
    if (this.#state !== FutureState.RUNNING) return false;
    const runner = mayInterruptIfRunning ? this.#runner : null;
    try {
      this.#end(FutureState.CANCELLED, null);
    } finally {
      // Afterwards, because an interrupt calls the listeners of the thread's signal, which may look at this future.
      if (runner) (runner.thread ?? runner).interrupt();
    }
    return true;
  }

  isCancelled(): boolean {
    return this.#state === FutureState.CANCELLED;
  }

  isDone(): boolean {
    return this.#state !== FutureState.RUNNING;
  }

  get(): Promise<V>;
  get(timeout: LongLike, unit: TimeUnit): Promise<V>;
  get(...limit: [] | [LongLike, TimeUnit]): Promise<V> {
    return blocking(() => {
      const nanos = limit.length === 0 ? null : nanosOf(...limit);
      if (this.#state !== FutureState.RUNNING) return report<V>(this.#state, this.#outcome);
      checkInterrupt();
      this.#waiters ??= new WaitQueue(this, FutureTask.#WAITING);
      return nanos === null ? this.#waiters.wait(null) : this.#waiters.waitFor(nanos, null, THROW_TIMEOUT);
    });
  }

  resultNow(): V {
    requireState(this.#state, FutureState.SUCCESS);
    return this.#outcome as V;
  }

  exceptionNow(): unknown {
    requireState(this.#state, FutureState.FAILED);
    return this.#outcome;
  }

  state(): Future.State {
    return this.#state;
  }

  /** The identity of the future, and how it stands. */
  toString(): string {
    return `${identityText(this)}[${this.#status()}]`;
  }

  #status(): string {
    if (this.#state === FutureState.RUNNING) return `Not completed, task = ${textOf(this.#callable)}`;
    if (this.#state === FutureState.FAILED) return `Completed exceptionally: ${textOf(this.#outcome)}`;
    return this.#state === FutureState.SUCCESS ? 'Completed normally' : 'Cancelled';
  }
}
