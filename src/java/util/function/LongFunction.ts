import type { MethodHolder } from '../../../internal/method-holder.js';

/** Turns a `long` into a result. A function, or an object with `apply`. */
export type LongFunction<R> = ((value: bigint) => R) | MethodHolder<{ apply(value: bigint): R }>;
