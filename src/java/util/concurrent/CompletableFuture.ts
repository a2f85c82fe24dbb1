// Each method picks a trigger and a rule from internal/futures, and the engine there does the rest.
import { nonNull, toFunction, varargs, wrongArgument, type LongLike } from '../../../internal/arguments.js';
import { INSPECT } from '../../../internal/at-home.js';
import { classNameOf, declareClass } from '../../../internal/classes.js';
import { canonical } from '../../../internal/equality.js';
import { Cell, failure, success, unwrapped, type Outcome } from '../../../internal/futures/Cell.js';
import { delay } from '../../../internal/futures/delays.js';
import { joined, reported } from '../../../internal/futures/reports.js';
import {
  applying,
  combining,
  consuming,
  handling,
  isSuccess,
  keepInput,
  recovering,
  RELAY,
  running,
  supplying,
  type Rule,
} from '../../../internal/futures/rules.js';
import {
  after,
  afterAll,
  afterAny,
  follow,
  taskOf,
  type Execute,
  type Trigger,
} from '../../../internal/futures/stages.js';
import { identityText } from '../../../internal/text.js';
import { checkInterrupt } from '../../../internal/threads/context.js';
import { nanosOf } from '../../../internal/threads/durations.js';
import { blocking, THROW_TIMEOUT } from '../../../internal/threads/WaitQueue.js';
import { IllegalStateException } from '../../lang/IllegalStateException.js';
import type { Runnable } from '../../lang/Runnable.js';
import { UnsupportedOperationException } from '../../lang/UnsupportedOperationException.js';
import type { BiConsumer } from '../function/BiConsumer.js';
import type { BiFunction } from '../function/BiFunction.js';
import type { Consumer } from '../function/Consumer.js';
import type { Function } from '../function/Function.js';
import type { Supplier } from '../function/Supplier.js';
import { CancellationException } from './CancellationException.js';
import type { CompletionStage } from './CompletionStage.js';
import type { Executor } from './Executor.js';
import { ForkJoinPool } from './ForkJoinPool.js';
import { Future } from './Future.js';
import { TimeoutException } from './TimeoutException.js';
import type { TimeUnit } from './TimeUnit.js';

function executorIn(given: [executor?: Executor]): Executor {
  return given.length > 0 ? nonNull(given[0]) : ForkJoinPool.commonPool();
}

/**
 * A result that comes later, which anyone may supply and on which further steps can be built. It is not thenable: use
 * `await future.get()`, {@link toPromise} and {@link fromPromise}. A failure that nobody reads goes unreported, as in Java.
 *
 * @example
 * ```ts
 * import { CompletableFuture } from 'juc-ts';
 *
 * const length = CompletableFuture.supplyAsync(() => 'text').thenApply((text) => text.length);
 * console.log(await length.get()); // 4
 * ```
 */
export class CompletableFuture<T> implements Future<T>, CompletionStage<T> {
  static {
    declareClass(this, 'java.util.concurrent.CompletableFuture', 'Future', 'CompletionStage');
  }

  readonly #cell = new Cell();

  /** Makes a future that has no outcome yet. */
  constructor() {}

  static #of<F extends CompletableFuture<unknown>>(future: F, outcome: Outcome): F {
    future.#cell.set(outcome);
    return future;
  }

  static #cellOf(future: CompletableFuture<unknown>): Cell {
    if (!(#cell in Object(nonNull(future)))) throw wrongArgument('a CompletableFuture', future);
    return future.#cell;
  }

  static #cellOfStage(stage: CompletionStage<unknown>): Cell {
    if (typeof nonNull(stage).toCompletableFuture !== 'function')
      throw wrongArgument('a CompletionStage, such as CompletableFuture.fromPromise gives', stage);
    return CompletableFuture.#cellOf(stage.toCompletableFuture());
  }

  /** What a composing stage follows. */
  static #cellIn(result: Outcome): Outcome | Cell {
    return result.failed ? result : CompletableFuture.#cellOfStage(result.value as CompletionStage<unknown>);
  }

  static #start<U>(future: CompletableFuture<U>, rule: Rule, executor: Executor): CompletableFuture<U> {
    toFunction(executor, 'execute')(taskOf(future.#cell, rule, success(null)));
    return future;
  }

  /** A future that has succeeded with `value`. */
  static completedFuture<U>(value: U): CompletableFuture<U> {
    return CompletableFuture.#of(new CompletableFuture<U>(), success(canonical(value)));
  }

  /** A future that has failed with `thrown`. */
  static failedFuture<U>(thrown: unknown): CompletableFuture<U> {
    return CompletableFuture.#of(new CompletableFuture<U>(), failure(nonNull(thrown)));
  }

  /** A stage that has succeeded with `value`, and offers nothing beyond CompletionStage. */
  static completedStage<U>(value: U): CompletionStage<U> {
    return CompletableFuture.#of(new MinimalStage<U>(), success(canonical(value)));
  }

  /** A stage that has failed with `thrown`, and offers nothing beyond CompletionStage. */
  static failedStage<U>(thrown: unknown): CompletionStage<U> {
    return CompletableFuture.#of(new MinimalStage<U>(), failure(nonNull(thrown)));
  }

  /**
   * Calls `supplier` as a task of `executor`, by default the common pool, and gives a future of its result.
   * @throws RejectedExecutionException if the executor refuses the task.
   */
  static supplyAsync<U>(
    supplier: Supplier<U | PromiseLike<U>>,
    ...executor: [executor?: Executor]
  ): CompletableFuture<U> {
    return CompletableFuture.#start(new CompletableFuture<U>(), supplying(supplier, 'get'), executorIn(executor));
  }

  /**
   * Runs `action` as a task of `executor`, by default the common pool, and gives a future of its end.
   * @throws RejectedExecutionException if the executor refuses the task.
   */
  static runAsync(action: Runnable, ...executor: [executor?: Executor]): CompletableFuture<null> {
    return CompletableFuture.#start(new CompletableFuture<null>(), running(action), executorIn(executor));
  }

  /** A future that ends when all of these have. It fails if one did, with the leftmost failure. */
  static allOf(
    ...futures: CompletableFuture<unknown>[] | [readonly CompletableFuture<unknown>[]]
  ): CompletableFuture<null> {
    const all = new CompletableFuture<null>();
    const sources = varargs(futures).map(CompletableFuture.#cellOf);
    // Observed: a lone future gains two dependents.
    if (sources.length === 1) sources.push(sources[0]);
    follow(
      all.#cell,
      afterAll(sources),
      running(() => {}),
    );
    return all;
  }

  /** A future that ends as the first of these does. With none, it never ends. */
  static anyOf(
    ...futures: CompletableFuture<unknown>[] | [readonly CompletableFuture<unknown>[]]
  ): CompletableFuture<unknown> {
    const any = new CompletableFuture();
    const sources = varargs(futures);
    // Observed: the JDK looks no further than the first that has completed.
    const first = sources.find((source) => CompletableFuture.#cellOf(source).outcome);
    follow(any.#cell, afterAny((first ? [first] : sources).map(CompletableFuture.#cellOf)), RELAY);
    return any;
  }

  /** An executor that waits this long, then hands each task to `executor`, by default the common pool. */
  static delayedExecutor(
    time: LongLike,
    unit: TimeUnit,
    ...executor: [executor?: Executor]
  ): { execute(task: Runnable): void } {
    const nanos = nanosOf(time, unit);
    const execute = toFunction(executorIn(executor), 'execute');
    return { execute: (task) => void delay(nanos, () => execute(task)) };
  }

  /** A future that ends as `promise` does. Not in the JDK. */
  static fromPromise<U>(promise: PromiseLike<U>): CompletableFuture<U> {
    const future = new CompletableFuture<U>();
    if (typeof nonNull(promise).then !== 'function') throw wrongArgument('a Promise', promise);
    promise.then(
      (value) => future.complete(value),
      (thrown) => future.#cell.complete(failure(canonical(thrown))),
    );
    return future;
  }

  /** A Promise of the value. It rejects with the failure itself, not with a wrapper. Not in the JDK. */
  async toPromise(): Promise<T> {
    const { failed, value } = this.#cell.outcome ?? (await this.#cell.waiters(this).wait(null, 'watching'));
    if (failed) throw unwrapped(value);
    return value as T;
  }

  /**
   * Waits for the value.
   * @throws ExecutionException around the failure.
   * @throws CancellationException if it was cancelled.
   * @throws InterruptedException if it has to wait, and the thread is interrupted.
   */
  get(): Promise<T>;
  /**
   * Waits at most this long for the value. It fails as the untimed form does.
   * @throws TimeoutException if the time runs out.
   */
  get(timeout: LongLike, unit: TimeUnit): Promise<T>;
  get(...limit: [] | [LongLike, TimeUnit]): Promise<T> {
    return blocking(() => {
      const nanos = limit.length === 0 ? Infinity : nanosOf(...limit);
      if (this.#cell.outcome) return reported<T>(this.#cell.outcome);
      checkInterrupt();
      return this.#cell
        .waiters(this)
        .waitFor(nanos, null, THROW_TIMEOUT)
        .then(() => reported<T>(this.#cell.outcome!));
    });
  }

  /**
   * Waits for the value. An interrupt does not end the wait.
   * @throws CompletionException around the failure.
   * @throws CancellationException if it was cancelled.
   */
  async join(): Promise<T> {
    if (!this.#cell.outcome) await this.#cell.waiters(this).wait(null, 'uninterruptible');
    return joined(this.#cell.outcome!, 'join');
  }

  /**
   * The value, or `fallback` if there is no outcome yet.
   * @throws CompletionException around the failure.
   * @throws CancellationException if it was cancelled.
   */
  getNow<F = T>(fallback: F): T | F {
    return this.#cell.outcome ? joined<T>(this.#cell.outcome, 'getNow') : canonical(fallback);
  }

  resultNow(): T {
    const { outcome } = this.#cell;
    if (!outcome || outcome.failed) throw new IllegalStateException();
    return outcome.value as T;
  }

  exceptionNow(): unknown {
    if (this.state() !== Future.State.FAILED) throw new IllegalStateException();
    return unwrapped(this.#cell.outcome!.value);
  }

  state(): Future.State {
    const { outcome } = this.#cell;
    if (!outcome) return Future.State.RUNNING;
    return !outcome.failed ? Future.State.SUCCESS : this.isCancelled() ? Future.State.CANCELLED : Future.State.FAILED;
  }

  isDone(): boolean {
    return this.#cell.outcome !== null;
  }

  isCancelled(): boolean {
    const { outcome } = this.#cell;
    return !!outcome?.failed && outcome.value instanceof CancellationException;
  }

  /** Whether it has failed or was cancelled. */
  isCompletedExceptionally(): boolean {
    return !!this.#cell.outcome?.failed;
  }

  /** Sets the value unless there is an outcome, and runs the stages that wait for it. Returns whether it set it. */
  complete(value: T): boolean {
    return this.#cell.complete(success(canonical(value)));
  }

  /** Fails with `thrown` unless there is an outcome. Returns whether it did. */
  completeExceptionally(thrown: unknown): boolean {
    return this.#cell.complete(failure(nonNull(thrown)));
  }

  /** Fails with CancellationException unless there is an outcome. It interrupts nobody. Returns whether it is now cancelled. */
  cancel(_mayInterrupt: boolean): boolean {
    const wasOpen = !this.#cell.outcome;
    this.#cell.complete(this.#cell.outcome ?? failure(new CancellationException()));
    return wasOpen || this.isCancelled();
  }

  /**
   * Completes it with what `supplier` gives as a task of `executor`, by default {@link defaultExecutor}.
   * @throws RejectedExecutionException if the executor refuses the task.
   */
  completeAsync(supplier: Supplier<T | PromiseLike<T>>, ...executor: [executor?: Executor]): CompletableFuture<T> {
    return CompletableFuture.#start(this, supplying(supplier, 'get'), this.#via(executor) as Executor);
  }

  /** Fails with TimeoutException unless it has an outcome within this time. The timer is a daemon's. */
  orTimeout(timeout: LongLike, unit: TimeUnit): CompletableFuture<T> {
    return this.#limit(nanosOf(timeout, unit), () => this.completeExceptionally(new TimeoutException()));
  }

  /** Completes with `value` unless it has an outcome within this time. The timer is a daemon's. */
  completeOnTimeout(value: T, timeout: LongLike, unit: TimeUnit): CompletableFuture<T> {
    return this.#limit(nanosOf(timeout, unit), () => this.complete(value));
  }

  #limit(nanos: number, expire: () => void): this {
    if (this.#cell.outcome) return this;
    const timer = delay(nanos, expire);
    this.#cell.add(() => void timer.cancel());
    return this;
  }

  /** Sets the value, even over an earlier outcome. Stages that have run keep theirs. */
  obtrudeValue(value: T): void {
    this.#cell.outcome = success(canonical(value));
    this.#cell.release();
  }

  /** Sets the failure, even over an earlier outcome. Stages that have run keep theirs. */
  obtrudeException(thrown: unknown): void {
    this.#cell.outcome = failure(nonNull(thrown));
    this.#cell.release();
  }

  /** How many stages and threads wait for it. */
  getNumberOfDependents(): number {
    return this.#cell.dependentCount;
  }

  /** Makes the future of each dependent stage. A subclass overrides it to get stages of its own class. */
  newIncompleteFuture<U>(): CompletableFuture<U> {
    return new CompletableFuture<U>();
  }

  /** Where `Async` methods run when they are given no executor: the common pool. A subclass may override it. */
  defaultExecutor(): Executor {
    return ForkJoinPool.commonPool();
  }

  /** A new future that ends as this one does. Completing it leaves this one as it is. */
  copy(): CompletableFuture<T> {
    return this.#then(RELAY);
  }

  /** A stage that ends as this future does, and offers nothing beyond CompletionStage. */
  minimalCompletionStage(): CompletionStage<T> {
    return this.relayTo(new MinimalStage<T>());
  }

  /** @internal */
  relayTo(target: CompletableFuture<T>): CompletableFuture<T> {
    follow(target.#cell, after(this.#cell), RELAY);
    return target;
  }

  toCompletableFuture(): CompletableFuture<T> {
    return this;
  }

  #via(executor: [executor?: Executor]): Execute {
    return toFunction(executor.length > 0 ? executor[0]! : this.defaultExecutor(), 'execute');
  }

  #then<U>(rule: Rule, execute?: Execute, trigger = after(this.#cell)): CompletableFuture<U> {
    const next = this.newIncompleteFuture<U>();
    follow(next.#cell, trigger, rule, execute);
    return next;
  }

  #join<U>(
    when: (sources: Cell[]) => Trigger,
    other: CompletionStage<unknown>,
    rule: Rule,
    execute?: Execute,
  ): CompletableFuture<U> {
    return this.#then(rule, execute, when([this.#cell, CompletableFuture.#cellOfStage(other)]));
  }

  thenApply<U>(step: Function<T, U | PromiseLike<U>>): CompletableFuture<U> {
    return this.#then(applying(step, 'apply'));
  }

  thenApplyAsync<U>(step: Function<T, U | PromiseLike<U>>, ...executor: [executor?: Executor]): CompletableFuture<U> {
    return this.#then(applying(step, 'apply'), this.#via(executor));
  }

  thenAccept(action: Consumer<T>): CompletableFuture<null> {
    return this.#then(consuming(applying(action, 'accept')));
  }

  thenAcceptAsync(action: Consumer<T>, ...executor: [executor?: Executor]): CompletableFuture<null> {
    return this.#then(consuming(applying(action, 'accept')), this.#via(executor));
  }

  thenRun(action: Runnable): CompletableFuture<null> {
    return this.#then(running(action));
  }

  thenRunAsync(action: Runnable, ...executor: [executor?: Executor]): CompletableFuture<null> {
    return this.#then(running(action), this.#via(executor));
  }

  thenCombine<U, V>(other: CompletionStage<U>, step: BiFunction<T, U, V | PromiseLike<V>>): CompletableFuture<V> {
    return this.#join(afterAll, other, combining(step, 'apply'));
  }

  thenCombineAsync<U, V>(
    other: CompletionStage<U>,
    step: BiFunction<T, U, V | PromiseLike<V>>,
    ...executor: [executor?: Executor]
  ): CompletableFuture<V> {
    return this.#join(afterAll, other, combining(step, 'apply'), this.#via(executor));
  }

  thenAcceptBoth<U>(other: CompletionStage<U>, action: BiConsumer<T, U>): CompletableFuture<null> {
    return this.#join(afterAll, other, consuming(combining(action, 'accept')));
  }

  thenAcceptBothAsync<U>(
    other: CompletionStage<U>,
    action: BiConsumer<T, U>,
    ...executor: [executor?: Executor]
  ): CompletableFuture<null> {
    return this.#join(afterAll, other, consuming(combining(action, 'accept')), this.#via(executor));
  }

  runAfterBoth(other: CompletionStage<unknown>, action: Runnable): CompletableFuture<null> {
    return this.#join(afterAll, other, running(action));
  }

  runAfterBothAsync(
    other: CompletionStage<unknown>,
    action: Runnable,
    ...executor: [executor?: Executor]
  ): CompletableFuture<null> {
    return this.#join(afterAll, other, running(action), this.#via(executor));
  }

  applyToEither<U>(other: CompletionStage<T>, step: Function<T, U | PromiseLike<U>>): CompletableFuture<U> {
    return this.#join(afterAny, other, applying(step, 'apply'));
  }

  applyToEitherAsync<U>(
    other: CompletionStage<T>,
    step: Function<T, U | PromiseLike<U>>,
    ...executor: [executor?: Executor]
  ): CompletableFuture<U> {
    return this.#join(afterAny, other, applying(step, 'apply'), this.#via(executor));
  }

  acceptEither(other: CompletionStage<T>, action: Consumer<T>): CompletableFuture<null> {
    return this.#join(afterAny, other, consuming(applying(action, 'accept')));
  }

  acceptEitherAsync(
    other: CompletionStage<T>,
    action: Consumer<T>,
    ...executor: [executor?: Executor]
  ): CompletableFuture<null> {
    return this.#join(afterAny, other, consuming(applying(action, 'accept')), this.#via(executor));
  }

  runAfterEither(other: CompletionStage<unknown>, action: Runnable): CompletableFuture<null> {
    return this.#join(afterAny, other, running(action));
  }

  runAfterEitherAsync(
    other: CompletionStage<unknown>,
    action: Runnable,
    ...executor: [executor?: Executor]
  ): CompletableFuture<null> {
    return this.#join(afterAny, other, running(action), this.#via(executor));
  }

  thenCompose<U>(step: Function<T, CompletionStage<U> | PromiseLike<CompletionStage<U>>>): CompletableFuture<U> {
    return this.#then({ ...applying(step, 'apply'), finish: CompletableFuture.#cellIn });
  }

  thenComposeAsync<U>(
    step: Function<T, CompletionStage<U> | PromiseLike<CompletionStage<U>>>,
    ...executor: [executor?: Executor]
  ): CompletableFuture<U> {
    return this.#then({ ...applying(step, 'apply'), finish: CompletableFuture.#cellIn }, this.#via(executor));
  }

  handle<U>(step: BiFunction<T | null, unknown, U | PromiseLike<U>>): CompletableFuture<U> {
    return this.#then(handling(step, 'apply'));
  }

  handleAsync<U>(
    step: BiFunction<T | null, unknown, U | PromiseLike<U>>,
    ...executor: [executor?: Executor]
  ): CompletableFuture<U> {
    return this.#then(handling(step, 'apply'), this.#via(executor));
  }

  whenComplete(action: BiConsumer<T | null, unknown>): CompletableFuture<T> {
    return this.#then({ ...handling(action, 'accept'), finish: keepInput });
  }

  whenCompleteAsync(action: BiConsumer<T | null, unknown>, ...executor: [executor?: Executor]): CompletableFuture<T> {
    return this.#then({ ...handling(action, 'accept'), finish: keepInput }, this.#via(executor));
  }

  exceptionally(recover: Function<unknown, T | PromiseLike<T>>): CompletableFuture<T> {
    return this.#then(recovering(recover));
  }

  exceptionallyAsync(
    recover: Function<unknown, T | PromiseLike<T>>,
    ...executor: [executor?: Executor]
  ): CompletableFuture<T> {
    return this.#then(recovering(recover), this.#via(executor));
  }

  exceptionallyCompose(
    recover: Function<unknown, CompletionStage<T> | PromiseLike<CompletionStage<T>>>,
  ): CompletableFuture<T> {
    return this.#then({ ...recovering(recover), skips: isSuccess, finish: CompletableFuture.#cellIn });
  }

  exceptionallyComposeAsync(
    recover: Function<unknown, CompletionStage<T> | PromiseLike<CompletionStage<T>>>,
    ...executor: [executor?: Executor]
  ): CompletableFuture<T> {
    return this.#then(
      { ...recovering(recover), skips: isSuccess, finish: CompletableFuture.#cellIn },
      this.#via(executor),
    );
  }

  /** The identity, and how far it has come. */
  toString(): string {
    const { outcome, dependentCount } = this.#cell;
    const open = dependentCount === 0 ? 'Not completed' : `Not completed, ${dependentCount} dependents`;
    const done = outcome?.failed
      ? `Completed exceptionally: ${classNameOf(Object(outcome.value))}`
      : 'Completed normally';
    return `${identityText(this)}[${outcome ? done : open}]`;
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}

/** What `minimalCompletionStage` gives. It is here because it extends the class that makes it. */
class MinimalStage<T> extends CompletableFuture<T> {
  static {
    declareClass(this, 'java.util.concurrent.CompletableFuture$MinimalStage');
    const refuse = (): never => {
      throw new UnsupportedOperationException();
    };
    const waiting = ['get', 'join'];
    const others = [
      ...['getNow', 'resultNow', 'exceptionNow', 'state', 'isDone', 'isCancelled', 'isCompletedExceptionally'],
      ...['complete', 'completeExceptionally', 'cancel', 'completeAsync', 'orTimeout', 'completeOnTimeout'],
      ...['obtrudeValue', 'obtrudeException', 'getNumberOfDependents'],
    ];
    for (const name of waiting) Object.defineProperty(this.prototype, name, { value: () => blocking(refuse) });
    for (const name of others) Object.defineProperty(this.prototype, name, { value: refuse });
  }

  override newIncompleteFuture<U>(): CompletableFuture<U> {
    return new MinimalStage<U>();
  }

  override toCompletableFuture(): CompletableFuture<T> {
    return this.relayTo(new CompletableFuture<T>());
  }
}

export declare namespace CompletableFuture {
  /** Marks the tasks of `Async` methods in Java. Here those tasks are plain functions. */
  interface AsynchronousCompletionTask {}
}
