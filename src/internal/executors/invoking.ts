// `invokeAll` and `invokeAny`, for every executor. A limit is nanoseconds, or Infinity.
import { IllegalArgumentException } from '../../java/lang/IllegalArgumentException.js';
import { InterruptedException } from '../../java/lang/InterruptedException.js';
import { ArrayList } from '../../java/util/ArrayList.js';
import type { Callable } from '../../java/util/concurrent/Callable.js';
import { ExecutionException } from '../../java/util/concurrent/ExecutionException.js';
import type { Future } from '../../java/util/concurrent/Future.js';
import { TimeoutException } from '../../java/util/concurrent/TimeoutException.js';
import { TimeUnit } from '../../java/util/concurrent/TimeUnit.js';
import type { List } from '../../java/util/List.js';
import type { LongLike } from '../arguments.js';
import { elementsOf, type CollectionLike } from '../collection-arguments.js';
import { checkInterrupt } from '../threads/context.js';
import { nanosOf } from '../threads/durations.js';
import { nanoTime } from '../threads/timers.js';
import { THROW_TIMEOUT, WaitQueue } from '../threads/WaitQueue.js';
import { executionFailure } from './outcomes.js';
import { checked } from './tasks.js';

/** The optional last parameters `long timeout, TimeUnit unit`. */
export type Limit = [] | [timeout: LongLike, unit: TimeUnit];

/** Takes a {@link Limit}, as nanoseconds or Infinity. */
export function nanosOfLimit(limit: Limit): number {
  return limit.length === 0 ? Infinity : nanosOf(...limit);
}

/** Takes a collection of Callables. All are checked before any runs. */
export function callablesOf<T>(tasks: CollectionLike<Callable<T>>): Callable<T>[] {
  return elementsOf(tasks).map((task) => checked(task, 'call'));
}

/** Starts the futures and waits for them all. Whatever has not ended when it gives up is cancelled. */
export async function invokeAll<T, F extends Future<T>>(
  futures: F[],
  start: (future: F) => void,
  nanos: number,
): Promise<List<Future<T>>> {
  const deadline = nanoTime() + nanos;
  try {
    for (const future of futures) if (nanos > 0) start(future);
    for (const future of futures) if (!future.isDone() && !(await endsBy(future, deadline))) break;
  } finally {
    for (const future of futures) if (!future.isDone()) future.cancel(true);
  }
  return new ArrayList<Future<T>>(futures);
}

async function endsBy(future: Future<unknown>, deadline: number): Promise<boolean> {
  try {
    await (deadline === Infinity ? future.get() : future.get(Math.round(deadline - nanoTime()), TimeUnit.NANOSECONDS));
  } catch (thrown) {
    if (thrown instanceof InterruptedException) throw thrown;
    return !(thrown instanceof TimeoutException);
  }
  return true;
}

/**
 * Gives the first result, and cancels the rest. Tasks are started one by one, and no more once one has succeeded.
 * @param start Starts a task, and sees to it that `onDone` is called when it ends.
 */
export async function invokeAny<T>(
  executor: object,
  tasks: Callable<T>[],
  start: (task: Callable<T>, onDone: (future: Future<T>) => void) => Future<T>,
  nanos: number,
): Promise<T> {
  if (tasks.length === 0) throw new IllegalArgumentException();
  const deadline = nanoTime() + nanos;
  const started: Future<T>[] = [];
  const ended: Future<T>[] = [];
  const caller = new WaitQueue(executor);
  const onDone = (future: Future<T>): void => {
    ended.push(future);
    caller.wakeAll();
  };
  let failure: unknown;
  try {
    for (let seen = 0; seen < tasks.length; seen++) {
      while (ended.length === seen && started.length < tasks.length) started.push(start(tasks[started.length], onDone));
      if (ended.length === seen) {
        checkInterrupt();
        await caller.waitFor(deadline - nanoTime(), null, THROW_TIMEOUT);
      }
      try {
        return await ended[seen].get();
      } catch (thrown) {
        if (thrown instanceof InterruptedException) throw thrown;
        failure = thrown;
      }
    }
    throw failure instanceof ExecutionException ? failure : executionFailure(failure);
  } finally {
    for (const future of started) future.cancel(true);
  }
}
