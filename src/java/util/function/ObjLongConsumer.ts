/** Does something with an object and a `long`. A function, or an object with `accept`. */
export type ObjLongConsumer<T> = ((target: T, value: bigint) => void) | { accept(target: T, value: bigint): void };
