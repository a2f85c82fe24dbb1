import type { MethodHolder } from '../../../internal/method-holder.js';

/** Turns a `double` into a result. A function, or an object with `apply`. */
export type DoubleFunction<R> = ((value: number) => R) | MethodHolder<{ apply(value: number): R }>;
