/** Says yes or no to a `double`. A function, or an object with `test`. */
export type DoublePredicate = ((value: number) => boolean) | { test(value: number): boolean };
