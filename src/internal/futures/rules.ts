// What each kind of stage makes of the outcome before it.
import { Throwable } from '../../java/lang/Throwable.js';
import { toFunction } from '../arguments.js';
import { success, type Cell, type Outcome } from './Cell.js';

export interface Rule {
  /** Whether the outcome goes on as it is, without the stage's executor. */
  readonly skips: (input: Outcome) => boolean;
  /** Calls the user's function. Its result may be a Promise. */
  readonly call: (input: Outcome) => unknown;
  /** The stage's outcome, from that of `call`; or the cell that will have it. By default, that of `call`. */
  readonly finish?: (result: Outcome, input: Outcome) => Outcome | Cell;
}

export const isFailure = ({ failed }: Outcome): boolean => failed;
export const isSuccess = ({ failed }: Outcome): boolean => !failed;
const never = (): boolean => false;

function callable(callback: unknown, method: string): (...args: unknown[]) => unknown {
  return toFunction(callback as (...args: unknown[]) => unknown, method);
}

/** Passes every outcome on. */
export const RELAY: Rule = { skips: () => true, call: () => null };

/** Calls back with nothing. */
export function supplying(callback: unknown, method: string): Rule {
  const call = callable(callback, method);
  return { skips: isFailure, call: () => call() };
}

/** Calls back with the value. */
export function applying(callback: unknown, method: string): Rule {
  const call = callable(callback, method);
  return { skips: isFailure, call: ({ value }) => call(value) };
}

/** Calls back with the values of two stages. */
export function combining(callback: unknown, method: string): Rule {
  const call = callable(callback, method);
  return { skips: isFailure, call: ({ value }) => call(...(value as unknown[])) };
}

/** Calls back with the value and the failure. */
export function handling(callback: unknown, method: string): Rule {
  const call = callable(callback, method);
  return { skips: never, call: ({ failed, value }) => (failed ? call(null, value) : call(value, null)) };
}

/** Calls back with the failure. The JDK is observed to pass a value through the executor too. */
export function recovering(callback: unknown): Rule {
  const call = callable(callback, 'apply');
  return { skips: never, call: ({ failed, value }) => (failed ? call(value) : value) };
}

/** Drops the result of the callback. */
export function consuming(rule: Rule): Rule {
  return { ...rule, finish: (result) => (result.failed ? result : success(null)) };
}

export function running(action: unknown): Rule {
  return consuming(supplying(action, 'run'));
}

/** The rule of `whenComplete`: the input goes on, and a failure of the action counts only if the input is no failure. */
export function keepInput(result: Outcome, input: Outcome): Outcome {
  if (!input.failed) return result.failed ? result : input;
  if (result.failed && result.value !== input.value && input.value instanceof Throwable)
    input.value.addSuppressed(result.value);
  return input;
}
