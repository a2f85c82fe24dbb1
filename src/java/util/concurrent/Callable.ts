import type { MethodHolder } from '../../../internal/method-holder.js';

/** Work with a result, which may come as a Promise. A function, or an object with `call`. */
export type Callable<V> = (() => V | PromiseLike<V>) | MethodHolder<{ call(): V | PromiseLike<V> }>;
