/** Turns a `double` into an `int`. A function, or an object with `applyAsInt`. */
export type DoubleToIntFunction = ((value: number) => number) | { applyAsInt(value: number): number };
