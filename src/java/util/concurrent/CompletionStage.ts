import { interfaceValue, type InterfaceValue } from '../../../internal/classes.js';
import type { Runnable } from '../../lang/Runnable.js';
import type { BiConsumer } from '../function/BiConsumer.js';
import type { BiFunction } from '../function/BiFunction.js';
import type { Consumer } from '../function/Consumer.js';
import type { Function } from '../function/Function.js';
import type { CompletableFuture } from './CompletableFuture.js';
import type { Executor } from './Executor.js';

/**
 * A step of a computation, to which further steps can be attached. A step runs in the thread that completes the stage,
 * or in the caller if it is complete already. A function that returns a Promise is awaited. A stage that follows a
 * failed one fails with a CompletionException around the first failure. A null argument throws NullPointerException.
 */
export interface CompletionStage<T> {
  /** A stage with what `step` makes of this one's value. A failure skips `step`. */
  thenApply<U>(step: Function<T, U | PromiseLike<U>>): CompletionStage<U>;
  /** {@link thenApply} as a task of `executor`, by default the common pool. */
  thenApplyAsync<U>(step: Function<T, U | PromiseLike<U>>, executor?: Executor): CompletionStage<U>;
  /** A stage that hands this one's value to `action`. A failure skips `action`. */
  thenAccept(action: Consumer<T>): CompletionStage<null>;
  /** {@link thenAccept} as a task of `executor`, by default the common pool. */
  thenAcceptAsync(action: Consumer<T>, executor?: Executor): CompletionStage<null>;
  /** A stage that runs `action` once this one has succeeded. */
  thenRun(action: Runnable): CompletionStage<null>;
  /** {@link thenRun} as a task of `executor`, by default the common pool. */
  thenRunAsync(action: Runnable, executor?: Executor): CompletionStage<null>;
  /** A stage with what `step` makes of both values. It waits for both stages, also when one has failed. */
  thenCombine<U, V>(other: CompletionStage<U>, step: BiFunction<T, U, V | PromiseLike<V>>): CompletionStage<V>;
  /** {@link thenCombine} as a task of `executor`, by default the common pool. */
  thenCombineAsync<U, V>(
    other: CompletionStage<U>,
    step: BiFunction<T, U, V | PromiseLike<V>>,
    executor?: Executor,
  ): CompletionStage<V>;
  /** A stage that hands the values of both stages to `action`. */
  thenAcceptBoth<U>(other: CompletionStage<U>, action: BiConsumer<T, U>): CompletionStage<null>;
  /** {@link thenAcceptBoth} as a task of `executor`, by default the common pool. */
  thenAcceptBothAsync<U>(
    other: CompletionStage<U>,
    action: BiConsumer<T, U>,
    executor?: Executor,
  ): CompletionStage<null>;
  /** A stage that runs `action` once both stages have succeeded. */
  runAfterBoth(other: CompletionStage<unknown>, action: Runnable): CompletionStage<null>;
  /** {@link runAfterBoth} as a task of `executor`, by default the common pool. */
  runAfterBothAsync(other: CompletionStage<unknown>, action: Runnable, executor?: Executor): CompletionStage<null>;
  /** A stage with what `step` makes of the value of whichever stage ends first. If that one failed, so does this. */
  applyToEither<U>(other: CompletionStage<T>, step: Function<T, U | PromiseLike<U>>): CompletionStage<U>;
  /** {@link applyToEither} as a task of `executor`, by default the common pool. */
  applyToEitherAsync<U>(
    other: CompletionStage<T>,
    step: Function<T, U | PromiseLike<U>>,
    executor?: Executor,
  ): CompletionStage<U>;
  /** A stage that hands `action` the value of whichever stage ends first. */
  acceptEither(other: CompletionStage<T>, action: Consumer<T>): CompletionStage<null>;
  /** {@link acceptEither} as a task of `executor`, by default the common pool. */
  acceptEitherAsync(other: CompletionStage<T>, action: Consumer<T>, executor?: Executor): CompletionStage<null>;
  /** A stage that runs `action` if the first of the two to end has succeeded. */
  runAfterEither(other: CompletionStage<unknown>, action: Runnable): CompletionStage<null>;
  /** {@link runAfterEither} as a task of `executor`, by default the common pool. */
  runAfterEitherAsync(other: CompletionStage<unknown>, action: Runnable, executor?: Executor): CompletionStage<null>;
  /** A stage that ends as the one does that `step` makes of this one's value. */
  thenCompose<U>(step: Function<T, CompletionStage<U> | PromiseLike<CompletionStage<U>>>): CompletionStage<U>;
  /** {@link thenCompose} as a task of `executor`, by default the common pool. */
  thenComposeAsync<U>(
    step: Function<T, CompletionStage<U> | PromiseLike<CompletionStage<U>>>,
    executor?: Executor,
  ): CompletionStage<U>;
  /** A stage with what `step` makes of this one's value and failure, of which at least one is `null`. */
  handle<U>(step: BiFunction<T | null, unknown, U | PromiseLike<U>>): CompletionStage<U>;
  /** {@link handle} as a task of `executor`, by default the common pool. */
  handleAsync<U>(step: BiFunction<T | null, unknown, U | PromiseLike<U>>, executor?: Executor): CompletionStage<U>;
  /** A stage that shows this one's value and failure to `action`, then ends as this one did. If only `action` throws, it fails with that. */
  whenComplete(action: BiConsumer<T | null, unknown>): CompletionStage<T>;
  /** {@link whenComplete} as a task of `executor`, by default the common pool. */
  whenCompleteAsync(action: BiConsumer<T | null, unknown>, executor?: Executor): CompletionStage<T>;
  /** A stage with this one's value, or with what `recover` makes of its failure. */
  exceptionally(recover: Function<unknown, T | PromiseLike<T>>): CompletionStage<T>;
  /** {@link exceptionally} as a task of `executor`, by default the common pool. */
  exceptionallyAsync(recover: Function<unknown, T | PromiseLike<T>>, executor?: Executor): CompletionStage<T>;
  /** A stage with this one's value, or else one that ends as the stage does that `recover` makes of the failure. */
  exceptionallyCompose(
    recover: Function<unknown, CompletionStage<T> | PromiseLike<CompletionStage<T>>>,
  ): CompletionStage<T>;
  /** {@link exceptionallyCompose} as a task of `executor`, by default the common pool. */
  exceptionallyComposeAsync(
    recover: Function<unknown, CompletionStage<T> | PromiseLike<CompletionStage<T>>>,
    executor?: Executor,
  ): CompletionStage<T>;
  /** A future that ends as this stage does. A CompletableFuture gives itself. */
  toCompletableFuture(): CompletableFuture<T>;
}

/** Supports `instanceof`. */
export const CompletionStage: InterfaceValue<CompletionStage<unknown>> = interfaceValue('CompletionStage');
