/** Turns a `long` into a result. A function, or an object with `apply`. */
export type LongFunction<R> = ((value: bigint) => R) | { apply(value: bigint): R; caller?: never };
