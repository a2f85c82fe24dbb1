import type { MethodHolder } from '../../../internal/method-holder.js';

/** Turns a value into another of its type. A function, or an object with `apply`. */
export type UnaryOperator<T> = { call(value: T): T }['call'] | MethodHolder<{ apply(value: T): T }>;
