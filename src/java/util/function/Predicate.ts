/** Says yes or no to a value. A function, or an object with `test`. */
export type Predicate<T> = ((value: T) => boolean) | { test(value: T): boolean };
