/** Does something with an `int`. A function, or an object with `accept`. */
export type IntConsumer = ((value: number) => void) | { accept(value: number): void };
