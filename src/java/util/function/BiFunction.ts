import type { MethodHolder } from '../../../internal/method-holder.js';

/** Turns two values into a result. A function, or an object with `apply`. */
export type BiFunction<T, U, R> =
  { call(first: T, second: U): R }['call'] | MethodHolder<{ apply(first: T, second: U): R }>;
