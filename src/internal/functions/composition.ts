// The default methods of the functional interfaces, for one argument or two. Each takes its operands in either form,
// refuses a null one at once, and returns a plain function.
import { toFunction } from '../arguments.js';
import { canonical } from '../equality.js';

type Callback<Args extends unknown[], R> = (...args: Args) => R;
type Test<Args extends unknown[]> = Callback<Args, boolean> | { test(...args: Args): boolean };
type Action<Args extends unknown[]> = Callback<Args, void> | { accept(...args: Args): void };

function take<Args extends unknown[], R>(callback: unknown, method: string): Callback<Args, R> {
  return toFunction(callback as Callback<Args, R>, method);
}

/** Holds where both hold. `second` is asked only if `first` holds. */
export function both<Args extends unknown[]>(first: Test<Args>, second: Test<Args>): Callback<Args, boolean> {
  const [one, other] = [take<Args, boolean>(first, 'test'), take<Args, boolean>(second, 'test')];
  return (...args) => one(...args) && other(...args);
}

/** Holds where either holds. `second` is asked only if `first` fails. */
export function either<Args extends unknown[]>(first: Test<Args>, second: Test<Args>): Callback<Args, boolean> {
  const [one, other] = [take<Args, boolean>(first, 'test'), take<Args, boolean>(second, 'test')];
  return (...args) => one(...args) || other(...args);
}

/** Holds where `predicate` fails. */
export function negation<Args extends unknown[]>(predicate: Test<Args>): Callback<Args, boolean> {
  const test = take<Args, boolean>(predicate, 'test');
  return (...args) => !test(...args);
}

/** Gives its arguments to `first`, then to `second`. */
export function inTurn<Args extends unknown[]>(first: Action<Args>, second: Action<Args>): Callback<Args, void> {
  const [one, other] = [take<Args, void>(first, 'accept'), take<Args, void>(second, 'accept')];
  return (...args) => {
    one(...args);
    other(...args);
  };
}

/** Gives the result of `first` to `second`. Each result passes through `check`. */
export function piped<T, R>(
  first: unknown,
  second: unknown,
  method = 'apply',
  check: (result: unknown) => unknown = canonical,
): (value: T) => R {
  const [one, other] = [take<[T], unknown>(first, method), take<[unknown], unknown>(second, method)];
  return (value) => check(other(check(one(value)))) as R;
}
