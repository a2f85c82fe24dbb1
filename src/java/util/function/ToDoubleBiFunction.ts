/** Turns two values into a `double`. A function, or an object with `applyAsDouble`. */
export type ToDoubleBiFunction<T, U> =
  ((first: T, second: U) => number) | { applyAsDouble(first: T, second: U): number };
