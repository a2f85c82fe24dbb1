import { canonical } from '../../../internal/equality.js';
import type { MethodHolder } from '../../../internal/method-holder.js';

/** Turns a value into another of its type. A function, or an object with `apply`. */
export type UnaryOperator<T> = { call(value: T): T }['call'] | MethodHolder<{ apply(value: T): T }>;

/** Java's statics. `andThen` and `compose` are on `Function`. */
export const UnaryOperator = {
  /** Returns its argument. */
  identity<T>(): (value: T) => T {
    return canonical;
  },
};
