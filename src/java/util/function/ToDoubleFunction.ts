/** Turns a value into a `double`. A function, or an object with `applyAsDouble`. */
export type ToDoubleFunction<T> = ((value: T) => number) | { applyAsDouble(value: T): number };
