/** Turns a `double` into a result. A function, or an object with `apply`. */
export type DoubleFunction<R> = ((value: number) => R) | { apply(value: number): R; caller?: never };
