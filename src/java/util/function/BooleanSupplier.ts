/** Gives a boolean on demand. A function, or an object with `getAsBoolean`. */
export type BooleanSupplier = (() => boolean) | { getAsBoolean(): boolean };
