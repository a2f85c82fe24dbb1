/** Turns two values into an `int`. A function, or an object with `applyAsInt`. */
export type ToIntBiFunction<T, U> = ((first: T, second: U) => number) | { applyAsInt(first: T, second: U): number };
