/** Combines a `double` with another. A function, or an object with `applyAsDouble`. */
export type DoubleBinaryOperator =
  ((left: number, right: number) => number) | { applyAsDouble(left: number, right: number): number };
