/** Turns a value into a result. A function, or an object with `apply`. */
export type Function<T, R> = ((value: T) => R) | { apply(value: T): R; caller?: never };
