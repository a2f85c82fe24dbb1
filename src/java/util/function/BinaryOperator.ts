import type { MethodHolder } from '../../../internal/method-holder.js';

/** Combines two values into one of their type. A function, or an object with `apply`. */
export type BinaryOperator<T> = { call(left: T, right: T): T }['call'] | MethodHolder<{ apply(left: T, right: T): T }>;
