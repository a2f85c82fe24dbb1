/** Turns a value into an `int`. A function, or an object with `applyAsInt`. */
export type ToIntFunction<T> = ((value: T) => number) | { applyAsInt(value: T): number };
