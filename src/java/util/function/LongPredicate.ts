/** Says yes or no to a `long`. A function, or an object with `test`. */
export type LongPredicate = ((value: bigint) => boolean) | { test(value: bigint): boolean };
