import { toFunction } from '../../../internal/arguments.js';
import { canonical } from '../../../internal/equality.js';
import type { Function } from './Function.js';
import type { MethodHolder } from '../../../internal/method-holder.js';

/** Turns two values into a result. A function, or an object with `apply`. */
export type BiFunction<T, U, R> =
  { call(first: T, second: U): R }['call'] | MethodHolder<{ apply(first: T, second: U): R }>;

/** Java's default methods, with the receiver first. */
export const BiFunction = {
  /** Applies `combiner`, then `after` to its result. */
  andThen<T, U, R, V>(combiner: BiFunction<T, U, R>, after: Function<R, V>): (first: T, second: U) => V {
    const combine = toFunction(combiner, 'apply');
    const finish = toFunction(after, 'apply');
    return (first, second) => canonical(finish(canonical(combine(first, second))));
  },
};
