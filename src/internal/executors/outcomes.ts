// How a Future reports the end of its task. An outcome is the result or the exception, as the state says.
import { IllegalStateException } from '../../java/lang/IllegalStateException.js';
import { CancellationException } from '../../java/util/concurrent/CancellationException.js';
import { ExecutionException } from '../../java/util/concurrent/ExecutionException.js';
import { textOf } from '../text.js';
import { FutureState } from './FutureState.js';

/** Wraps what a task threw, which may be any value. */
export function executionFailure(thrown: unknown): ExecutionException {
  return new ExecutionException(textOf(thrown), thrown);
}

/** What `get` throws for a task that has failed or been cancelled. */
export function failureOf(state: FutureState, outcome: unknown): unknown {
  return state === FutureState.FAILED ? executionFailure(outcome) : new CancellationException();
}

/** What `get` gives or throws once the task has ended. */
export function report<V>(state: FutureState, outcome: unknown): V {
  if (state === FutureState.SUCCESS) return outcome as V;
  throw failureOf(state, outcome);
}

/** For `resultNow` and `exceptionNow`: throws unless the task has ended in the wanted way. */
export function requireState(state: FutureState, wanted: FutureState): void {
  if (state === wanted) return;
  const reasons = ['has not completed', 'completed with a result', 'completed with exception', 'was cancelled'];
  throw new IllegalStateException(`Task ${reasons[state.ordinal()]}`);
}
