/** Gives an `int` on demand. A function, or an object with `getAsInt`. */
export type IntSupplier = (() => number) | { getAsInt(): number };
