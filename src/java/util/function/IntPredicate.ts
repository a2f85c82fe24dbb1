/** Says yes or no to an `int`. A function, or an object with `test`. */
export type IntPredicate = ((value: number) => boolean) | { test(value: number): boolean };
