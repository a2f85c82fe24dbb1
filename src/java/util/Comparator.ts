/** Orders two values: negative if `left` comes first, positive if `right` does, else 0. A function, or an object with `compare`. */
export type Comparator<T> = { call(left: T, right: T): number }['call'] | { compare(left: T, right: T): number };
