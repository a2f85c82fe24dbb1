/** Turns a value into another of its type. A function, or an object with `apply`. */
export type UnaryOperator<T> = ((value: T) => T) | { apply(value: T): T; caller?: never };
