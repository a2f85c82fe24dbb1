import { canonical } from '../../../internal/equality.js';
import { piped } from '../../../internal/functions/composition.js';
import type { MethodHolder } from '../../../internal/method-holder.js';

/** Turns a value into a result. A function, or an object with `apply`. */
export type Function<T, R> = { call(value: T): R }['call'] | MethodHolder<{ apply(value: T): R }>;

/** Java's statics and default methods. A default method takes its receiver first. */
export const Function = {
  /** Returns its argument. */
  identity<T>(): (value: T) => T {
    return canonical;
  },

  /** Applies `first`, then `after` to its result. */
  andThen<T, R, V>(first: Function<T, R>, after: Function<R, V>): (value: T) => V {
    return piped(first, after);
  },

  /** Applies `before`, then `second` to its result. */
  compose<V, T, R>(second: Function<T, R>, before: Function<V, T>): (value: V) => R {
    return piped(before, second);
  },
};
