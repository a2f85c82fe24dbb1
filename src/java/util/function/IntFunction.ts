/** Turns an `int` into a result. A function, or an object with `apply`. */
export type IntFunction<R> = ((value: number) => R) | { apply(value: number): R; caller?: never };
