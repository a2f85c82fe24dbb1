/**
 * The object among the two forms of a functional interface. A class cannot implement a union, so Java's
 * `implements Runnable` becomes `implements ObjectForm<Runnable>`.
 */
export type ObjectForm<T> = Omit<Exclude<T, (...args: never[]) => unknown>, 'caller'>;
