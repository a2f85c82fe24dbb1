declare const BOXED: unique symbol;

/**
 * What `Integer.valueOf` returns. It tells `List.remove` to remove by value. Anywhere else in the library it counts as
 * its number, and is stored as that. It works in arithmetic, but as an object it is never `===` to a number.
 */
export type Boxed = number & { readonly [BOXED]: true };

/** Boxes a number. `canonical` takes it out again. */
export function box(value: number): Boxed {
  return Object(value) as Boxed;
}
