/** Combines an `int` with another. A function, or an object with `applyAsInt`. */
export type IntBinaryOperator =
  ((left: number, right: number) => number) | { applyAsInt(left: number, right: number): number };
