/** Does something with two values. A function, or an object with `accept`. */
export type BiConsumer<T, U> = ((first: T, second: U) => void) | { accept(first: T, second: U): void };
