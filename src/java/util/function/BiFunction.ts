/** Turns two values into a result. A function, or an object with `apply`. */
export type BiFunction<T, U, R> = ((first: T, second: U) => R) | { apply(first: T, second: U): R; caller?: never };
