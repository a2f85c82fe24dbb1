/** Turns a `long` into an `int`. A function, or an object with `applyAsInt`. */
export type LongToIntFunction = ((value: bigint) => number) | { applyAsInt(value: bigint): number };
