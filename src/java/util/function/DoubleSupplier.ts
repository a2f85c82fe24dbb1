/** Gives a `double` on demand. A function, or an object with `getAsDouble`. */
export type DoubleSupplier = (() => number) | { getAsDouble(): number };
