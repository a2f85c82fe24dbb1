/** Does something with a `double`. A function, or an object with `accept`. */
export type DoubleConsumer = ((value: number) => void) | { accept(value: number): void };
