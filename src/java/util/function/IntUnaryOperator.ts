/** Turns an `int` into another. A function, or an object with `applyAsInt`. */
export type IntUnaryOperator = ((value: number) => number) | { applyAsInt(value: number): number };
