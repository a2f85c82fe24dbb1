// The part of ForkJoinTask that needs no pool: outcomes, completing and joining.
//
// A worker that joins a task of its own pool that is still queued runs it on the spot. Otherwise it waits, and the
// scheduler lets another worker stand in. So joins finish on a pool of any size.
import { Error } from '../../java/lang/Error.js';
import { IllegalStateException } from '../../java/lang/IllegalStateException.js';
import { RuntimeException } from '../../java/lang/RuntimeException.js';
import { Throwable } from '../../java/lang/Throwable.js';
import { CancellationException } from '../../java/util/concurrent/CancellationException.js';
import type { ForkJoinTask } from '../../java/util/concurrent/ForkJoinTask.js';
import type { Future } from '../../java/util/concurrent/Future.js';
import { TimeoutException } from '../../java/util/concurrent/TimeoutException.js';
import type { TimeUnit } from '../../java/util/concurrent/TimeUnit.js';
import { toInt, wrongArgument, type LongLike } from '../arguments.js';
import { classNameOf } from '../classes.js';
import { canonical } from '../equality.js';
import { textOf } from '../text.js';
import { checkInterrupt, currentStrand } from '../threads/context.js';
import { nanosOf } from '../threads/durations.js';
import { nanoTime } from '../threads/timers.js';
import { blocking, type WaitKind } from '../threads/WaitQueue.js';
import { FutureState } from './FutureState.js';
import { nanosOfLimit, type Limit } from './invoking.js';
import { Job } from './Job.js';
import { executionFailure, requireState } from './outcomes.js';
import { workerOf } from './Scheduler.js';
import { andThen } from './tasks.js';

/** Whether Java would make a method declare this exception. */
function isCheckedException(thrown: unknown): boolean {
  return thrown instanceof Throwable && !(thrown instanceof RuntimeException || thrown instanceof Error);
}

/** A checked exception inside a RuntimeException, and anything else as it is. */
export function unchecked(thrown: unknown): unknown {
  return isCheckedException(thrown) ? new RuntimeException(thrown) : thrown;
}

const TAKES_A_CAUSE =
  /\.(Throwable|Error|(|Runtime|IllegalArgument|IllegalState|UnsupportedOperation|ConcurrentModification|NoSuchElement|Execution|Completion|RejectedExecution)Exception)$/;

/**
 * Observed in the JDK: a thread other than the thrower gets a new exception of the same class, caused by the original.
 * Only the JDK's own classes are copied here, since the constructors of any other are unknown.
 */
function copyOf(thrown: unknown): unknown {
  if (!(thrown instanceof Throwable) || !classNameOf(thrown).startsWith('java.')) return thrown;
  const type = thrown.constructor as typeof Throwable;
  return new type(TAKES_A_CAUSE.test(classNameOf(thrown)) ? textOf(thrown) : null, thrown);
}

function toShort(value: number): number {
  if ((toInt(value) << 16) >> 16 !== toInt(value)) throw wrongArgument('a short', value);
  return toInt(value);
}

/** What a ForkJoinTask is as a Future. */
export abstract class ForkJoinFuture<V> implements Future<V> {
  /** @internal */
  readonly job: Job = new Job(this as unknown as ForkJoinTask<unknown>);
  #tag = 0;

  /** The result as it stands, which is `null` before there is one. */
  abstract getRawResult(): V | null;
  /** Stores the result. */
  protected abstract setRawResult(value: V): void;
  /** Does the work, and tells whether that completes the task. If not, something else must complete it. */
  protected abstract exec(): boolean | PromiseLike<boolean>;

  /** @internal Ends the task with an exception. */
  fail(thrown: unknown): void {
    this.job.end(FutureState.FAILED, thrown);
  }

  /** Gives true once the task has ended, or false after `nanos`. */
  #awaitEnd(kind: WaitKind, nanos = Infinity): boolean | Promise<boolean> {
    const { job } = this;
    if (job.isDone) return true;
    if (kind === 'interruptible') checkInterrupt();
    if (nanos <= 0) return false;
    if (!job.deque || job.scheduler !== workerOf()?.scheduler) return job.waiters.waitFor(nanos, null, false, kind);
    const deadline = nanos === Infinity ? nanos : nanoTime() + nanos;
    job.deque.take(job);
    return andThen(job.runQueued(), () => this.#awaitEnd(kind, nanos === Infinity ? nanos : deadline - nanoTime()));
  }

  #joined(): V {
    if (this.job.state !== FutureState.SUCCESS) throw this.getException();
    return canonical(this.getRawResult()) as V;
  }

  /**
   * Waits for the result, and throws what the task threw, not wrapped. An interrupt does not end the wait.
   * @throws CancellationException if it was cancelled.
   */
  join(): Promise<V> {
    return blocking(() => andThen(this.#awaitEnd('uninterruptible'), () => this.#joined()));
  }

  /** Runs the task in the calling thread, and then does what {@link join} does. */
  invoke(): Promise<V> {
    return blocking(() => andThen(this.job.run(), () => this.join()));
  }

  /** Runs the task in the calling thread and waits for its end, whatever that is. */
  quietlyInvoke(): Promise<void> {
    return blocking(() => andThen(this.job.run(), () => this.quietlyJoin()));
  }

  /** Waits for the end of the task, whatever that is. */
  quietlyJoin(): Promise<void>;
  /**
   * Waits at most this long for the end of the task, and tells whether it came.
   * @throws InterruptedException if the caller has to wait, and is interrupted before or meanwhile.
   */
  quietlyJoin(timeout: LongLike, unit: TimeUnit): Promise<boolean>;
  quietlyJoin(...limit: Limit): Promise<unknown> {
    return blocking<unknown>(() =>
      limit.length === 0
        ? andThen(this.#awaitEnd('uninterruptible'), () => {})
        : this.#awaitEnd('interruptible', nanosOf(...limit)),
    );
  }

  /** Waits at most this long for the end of the task, and tells whether it came. An interrupt only sets the flag. */
  quietlyJoinUninterruptibly(timeout: LongLike, unit: TimeUnit): Promise<boolean> {
    return blocking(() => this.#awaitEnd('uninterruptible', nanosOf(timeout, unit)));
  }

  get(): Promise<V>;
  get(timeout: LongLike, unit: TimeUnit): Promise<V>;
  get(...limit: Limit): Promise<V> {
    return blocking(() =>
      andThen(this.#awaitEnd('interruptible', nanosOfLimit(limit)), (hasEnded) => {
        if (!hasEnded) throw new TimeoutException();
        if (this.job.state === FutureState.FAILED) throw executionFailure(this.getException());
        return this.#joined();
      }),
    );
  }

  /** Calls the task off, unless it has ended, and tells whether it is cancelled now. It interrupts nobody. */
  cancel(_mayInterruptIfRunning: boolean): boolean {
    this.job.end(FutureState.CANCELLED);
    return this.isCancelled();
  }

  /** Stores the result and completes the task, whether or not it has run. */
  complete(value: V): void {
    try {
      this.setRawResult(canonical(value));
    } catch (thrown) {
      return this.fail(thrown);
    }
    this.quietlyComplete();
  }

  /** Completes the task with the result that it has, unless it has ended. */
  quietlyComplete(): void {
    this.job.end(FutureState.SUCCESS);
  }

  /** Fails the task, unless it has ended. A checked exception is put inside a RuntimeException. */
  completeExceptionally(thrown: unknown): void {
    this.fail(thrown == null ? new RuntimeException() : unchecked(thrown));
  }

  /** Makes a task that has ended ready to run again. */
  reinitialize(): void {
    this.job.state = FutureState.RUNNING;
    this.job.thrown = this.job.thrower = null;
  }

  isDone(): boolean {
    return this.job.isDone;
  }

  isCancelled(): boolean {
    return this.job.state === FutureState.CANCELLED;
  }

  /** Whether it has failed or been cancelled. */
  isCompletedAbnormally(): boolean {
    return this.job.isDone && !this.isCompletedNormally();
  }

  /** Whether it has ended with a result. */
  isCompletedNormally(): boolean {
    return this.job.state === FutureState.SUCCESS;
  }

  /**
   * What the task threw, a CancellationException if it was cancelled, or else `null`. As in Java, a thread other than
   * the thrower gets one of the JDK's exceptions as a copy, whose cause is the original.
   */
  getException(): unknown {
    const { state, thrown, thrower } = this.job;
    if (state === FutureState.CANCELLED) return new CancellationException();
    return thrower === currentStrand() ? thrown : copyOf(thrown);
  }

  state(): Future.State {
    return this.job.state;
  }

  resultNow(): V {
    requireState(this.job.state, FutureState.SUCCESS);
    return this.#joined();
  }

  exceptionNow(): unknown {
    if (this.job.state !== FutureState.FAILED) throw new IllegalStateException();
    return this.getException();
  }

  /** The tag: a `short` for your own use, such as marking a task as visited. It starts as 0. */
  getForkJoinTaskTag(): number {
    return this.#tag;
  }

  /** Sets the tag, and returns the old one. */
  setForkJoinTaskTag(tag: number): number {
    const old = this.#tag;
    this.#tag = toShort(tag);
    return old;
  }

  /** Sets the tag if it is `expected`, and tells whether it was. */
  compareAndSetForkJoinTaskTag(expected: number, tag: number): boolean {
    if (toShort(expected) !== this.#tag) return false;
    this.#tag = toShort(tag);
    return true;
  }
}
