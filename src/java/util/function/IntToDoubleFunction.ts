/** Turns an `int` into a `double`. A function, or an object with `applyAsDouble`. */
export type IntToDoubleFunction = ((value: number) => number) | { applyAsDouble(value: number): number };
