/** Work with a result, which may come as a Promise. A function, or an object with `call`. */
export type Callable<V> = (() => V | PromiseLike<V>) | { call(): V | PromiseLike<V>; caller?: never };
