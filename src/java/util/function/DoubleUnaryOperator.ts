/** Turns a `double` into another. A function, or an object with `applyAsDouble`. */
export type DoubleUnaryOperator = ((value: number) => number) | { applyAsDouble(value: number): number };
