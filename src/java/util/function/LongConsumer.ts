/** Does something with a `long`. A function, or an object with `accept`. */
export type LongConsumer = ((value: bigint) => void) | { accept(value: bigint): void };
