/** Does something with an object and a `double`. A function, or an object with `accept`. */
export type ObjDoubleConsumer<T> = ((target: T, value: number) => void) | { accept(target: T, value: number): void };
