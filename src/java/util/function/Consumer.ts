/** Does something with a value. A function, or an object with `accept`. */
export type Consumer<T> = ((value: T) => void) | { accept(value: T): void };
