import type { MethodHolder } from '../../../internal/method-holder.js';

/** Turns an `int` into a result. A function, or an object with `apply`. */
export type IntFunction<R> = ((value: number) => R) | MethodHolder<{ apply(value: number): R }>;
