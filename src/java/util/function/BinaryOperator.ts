/** Combines two values into one of their type. A function, or an object with `apply`. */
export type BinaryOperator<T> = ((left: T, right: T) => T) | { apply(left: T, right: T): T; caller?: never };
