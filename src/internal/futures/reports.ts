// How the methods that read a CompletableFuture give its value, or throw its failure.
import { CancellationException } from '../../java/util/concurrent/CancellationException.js';
import { ExecutionException } from '../../java/util/concurrent/ExecutionException.js';
import { passedOn, unwrapped, wrapped, type Outcome } from './Cell.js';

/** As `get` does. */
export function reported<T>({ failed, value }: Outcome): T {
  if (!failed) return value as T;
  if (value instanceof CancellationException) throw new CancellationException('get', value);
  throw wrapped(ExecutionException, unwrapped(value));
}

/** As `join` and `getNow` do. The JDK names the method in a CancellationException. */
export function joined<T>(outcome: Outcome, method: string): T {
  if (!outcome.failed) return outcome.value as T;
  if (outcome.value instanceof CancellationException) throw new CancellationException(method, outcome.value);
  throw passedOn(outcome).value;
}
