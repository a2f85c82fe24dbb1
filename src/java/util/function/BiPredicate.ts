/** Says yes or no to two values. A function, or an object with `test`. */
export type BiPredicate<T, U> = ((first: T, second: U) => boolean) | { test(first: T, second: U): boolean };
