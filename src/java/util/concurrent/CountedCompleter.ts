import { toInt, wrongArgument } from '../../../internal/arguments.js';
import { declareClass } from '../../../internal/classes.js';
import { canonical } from '../../../internal/equality.js';
import { FutureState } from '../../../internal/executors/FutureState.js';
import { workerOf } from '../../../internal/executors/Scheduler.js';
import { andThen } from '../../../internal/executors/tasks.js';
import { ForkJoinPool } from './ForkJoinPool.js';
import { ForkJoinTask } from './ForkJoinTask.js';

type AnyCompleter = CountedCompleter<unknown>;

/**
 * A ForkJoinTask that does not end when {@link compute} does, but when it has been told so once more than its pending
 * count. It then tells its completer in turn, so a tree of tasks ends without anyone joining.
 */
export abstract class CountedCompleter<T> extends ForkJoinTask<T> {
  static {
    declareClass(this, 'java.util.concurrent.CountedCompleter');
  }

  readonly #completer: AnyCompleter | null;
  #pending: number;

  /** Makes a task that reports to `completer`, or a root. */
  constructor(completer: CountedCompleter<unknown> | null = null, initialPendingCount = 0) {
    super();
    if (completer !== null && !((completer as unknown) instanceof CountedCompleter))
      throw wrongArgument('a CountedCompleter', completer);
    this.#completer = completer;
    this.#pending = toInt(initialPendingCount);
  }

  /** Does the work, and as a rule calls {@link tryComplete} at the end. It may be async. */
  abstract compute(): unknown;

  /** A hook that is called just before the task completes, with the task that set that off. It is not awaited. */
  onCompletion(_caller: CountedCompleter<unknown>): void {}

  /** A hook that is called when the task fails. It returns whether its completer should fail too, by default true. */
  onExceptionalCompletion(_thrown: unknown, _caller: CountedCompleter<unknown>): boolean {
    return true;
  }

  /** The task that this one reports to, or `null`. */
  getCompleter(): CountedCompleter<unknown> | null {
    return this.#completer;
  }

  /** The task at the top of the chain of completers. */
  getRoot(): CountedCompleter<unknown> {
    return [...this.#chain()].at(-1)!;
  }

  /** This task, its completer, and so on up. */
  *#chain(): Generator<AnyCompleter> {
    yield this;
    for (let task = this.#completer; task; task = task.#completer) yield task;
  }

  /** How many reports it still expects. */
  getPendingCount(): number {
    return this.#pending;
  }

  /** Sets the pending count. */
  setPendingCount(count: number): void {
    this.#pending = toInt(count);
  }

  /** Adds to the pending count. */
  addToPendingCount(delta: number): void {
    this.#pending = (this.#pending + toInt(delta)) | 0;
  }

  /** Sets the pending count if it is `expected`, and tells whether it was. */
  compareAndSetPendingCount(expected: number, count: number): boolean {
    if (toInt(expected) !== this.#pending) return false;
    this.#pending = toInt(count);
    return true;
  }

  /** Lowers the pending count unless it is 0, and returns what it was. */
  decrementPendingCountUnlessZero(): number {
    const count = this.#pending;
    if (count !== 0) this.#pending = (count - 1) | 0;
    return count;
  }

  /**
   * Lowers the pending count; or, if that is 0, calls {@link onCompletion} and does the same with the completer. As in
   * Java, only the root is marked as done this way.
   */
  tryComplete(): void {
    let caller: AnyCompleter | undefined;
    for (const task of this.#chain()) {
      if (task.decrementPendingCountUnlessZero() !== 0) return;
      task.onCompletion(caller ?? task);
      caller = task;
    }
    caller!.quietlyComplete();
  }

  /** Does what {@link tryComplete} does, without calling {@link onCompletion}. */
  propagateCompletion(): void {
    for (let task = this.firstComplete(); task;) task = task.nextComplete();
  }

  /** Stores the result, calls {@link onCompletion} and completes the task whatever its count. Then tells the completer. */
  override complete(value: T): void {
    this.setRawResult(canonical(value));
    this.onCompletion(this);
    this.quietlyComplete();
    this.#completer?.tryComplete();
  }

  /** This task if its pending count is 0. Otherwise it lowers the count, and returns `null`. */
  firstComplete(): CountedCompleter<unknown> | null {
    return this.decrementPendingCountUnlessZero() === 0 ? this : null;
  }

  /** The completer's {@link firstComplete}. A root completes instead, and returns `null`. */
  nextComplete(): CountedCompleter<unknown> | null {
    if (this.#completer) return this.#completer.firstComplete();
    this.quietlyComplete();
    return null;
  }

  /** Completes the root, as when a search has found its answer. */
  quietlyCompleteRoot(): void {
    this.getRoot().quietlyComplete();
  }

  /** Runs up to `maxTasks` queued tasks that report to this one, directly or not, while it has not ended. */
  async helpComplete(maxTasks: number): Promise<void> {
    const scheduler = workerOf()?.scheduler ?? ForkJoinPool.commonPool().scheduler;
    for (let left = toInt(maxTasks); left > 0 && !this.isDone(); left--) {
      const job = scheduler.takeIf(({ task }) => task instanceof CountedCompleter && [...task.#chain()].includes(this));
      if (!job) return;
      await job.runQueued();
    }
  }

  /** @internal */
  override fail(thrown: unknown): void {
    let caller: AnyCompleter | undefined;
    for (const task of this.#chain()) {
      if (!task.job.end(FutureState.FAILED, thrown) || !task.onExceptionalCompletion(thrown, caller ?? task)) return;
      caller = task;
    }
  }

  /** `null`, unless a subclass keeps a result. */
  getRawResult(): T | null {
    return null;
  }

  /** Does nothing, unless a subclass keeps a result. */
  protected setRawResult(_value: T): void {}

  protected exec(): boolean | PromiseLike<boolean> {
    return andThen(this.compute(), () => false);
  }
}
