// The forms that a task comes in, and running one that may or may not be async.
import type { Runnable } from '../../java/lang/Runnable.js';
import type { Callable } from '../../java/util/concurrent/Callable.js';
import { nonNull, nonNullNamed, toFunction } from '../arguments.js';
import { declareClass, hasMethod } from '../classes.js';
import { identityText, textOf } from '../text.js';
import { afterEvents } from '../threads/host.js';

let settled: Promise<void> | undefined;

/** What a method that must return a Promise returns when it is already done. {@link isPending} knows it. */
export function alreadyDone(): Promise<void> {
  return (settled ??= Promise.resolve());
}

/** Whether a task returned something to await. */
export function isPending(value: unknown): value is PromiseLike<unknown> {
  return value !== settled && typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';
}

/** Takes a functional interface that is kept as it was given, because the user can get it back. */
export function checked<T>(callback: T, method: string, nullMessage?: string): T {
  nonNullNamed(callback, nullMessage);
  if (typeof callback !== 'function' && !hasMethod(callback, method)) toFunction(callback, method);
  return callback;
}

/** Calls a Runnable in either form. */
export function runTask(task: Runnable): unknown {
  return typeof task === 'function' ? task() : task.run();
}

/** Calls a Callable in either form. */
export function callTask<V>(task: Callable<V>): V | PromiseLike<V> {
  return typeof task === 'function' ? task() : task.call();
}

/** Where Java overloads on Runnable and Callable: a function counts as a Callable, and an object goes by its method. */
export function isCallable<V>(task: Runnable | Callable<V>): task is Callable<V> {
  return typeof nonNull(task) === 'function' || hasMethod(task, 'call');
}

/** A Runnable as a Callable with a fixed result. */
export class RunnableAdapter<V> {
  static {
    declareClass(this, 'java.util.concurrent.Executors$RunnableAdapter', 'Callable');
  }

  readonly #task: Runnable;
  readonly #result: V;

  constructor(task: Runnable, result: V) {
    this.#task = checked(task, 'run');
    this.#result = result;
  }

  call(): V | PromiseLike<V> {
    const running = runTask(this.#task);
    return isPending(running) ? running.then(() => this.#result) : this.#result;
  }

  toString(): string {
    return `${identityText(this)}[Wrapped task = ${textOf(this.#task)}]`;
  }
}

/** Takes the parameters `(Callable)`, `(Runnable)` or `(Runnable, result)`. */
export function callableOf<V>(task: Runnable | Callable<V>, result: readonly V[]): Callable<V> {
  return result.length === 0 && isCallable(task)
    ? task
    : new RunnableAdapter(task as Runnable, result[0] ?? (null as V));
}

/** Goes on with `value` now, or once it has resolved if it is a promise. */
export function andThen<T, R>(value: T | PromiseLike<T>, next: (value: T) => R): R | Promise<Awaited<R>> {
  return isPending(value)
    ? (Promise.resolve(value as PromiseLike<T>).then(next) as Promise<Awaited<R>>)
    : next(value as T);
}

/** Calls `action`, then one of the other two. It makes a promise only if `action` returns one. */
export function attempt<T, R>(
  action: () => T | PromiseLike<T>,
  onResult: (result: T) => R,
  onThrown: (thrown: unknown) => R,
): R | Promise<Awaited<R>> {
  let result;
  try {
    result = action();
  } catch (thrown) {
    return onThrown(thrown);
  }
  if (!isPending(result)) return onResult(result as T);
  return Promise.resolve(result as PromiseLike<T>).then(onResult, onThrown) as Promise<Awaited<R>>;
}

/** After every so many tasks, a promise that lets timers and I/O run, so that an endless supply cannot starve them. */
export function breather(tasksDone: number): Promise<void> | null {
  return tasksDone % 1024 === 0 ? new Promise((resolve) => afterEvents(resolve)) : null;
}
