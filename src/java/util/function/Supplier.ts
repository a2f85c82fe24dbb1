/** Gives a value on demand. A function, or an object with `get`. */
export type Supplier<T> = (() => T) | { get(): T };
