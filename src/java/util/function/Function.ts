import type { MethodHolder } from '../../../internal/method-holder.js';

/** Turns a value into a result. A function, or an object with `apply`. */
export type Function<T, R> = { call(value: T): R }['call'] | MethodHolder<{ apply(value: T): R }>;
