/** Turns a `long` into a `double`. A function, or an object with `applyAsDouble`. */
export type LongToDoubleFunction = ((value: bigint) => number) | { applyAsDouble(value: bigint): number };
