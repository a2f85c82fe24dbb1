/** Does something with an object and an `int`. A function, or an object with `accept`. */
export type ObjIntConsumer<T> = ((target: T, value: number) => void) | { accept(target: T, value: number): void };
