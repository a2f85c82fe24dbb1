import { implement, type AnyClass, type InterfaceValue } from '../internal/classes.js';

/**
 * Makes `instanceof` hold for interfaces that a class of your own implements. TypeScript's `implements` leaves no trace
 * at run time, and a marker such as RandomAccess has no method to go by. Name the parents of an interface too.
 *
 * @example
 * ```ts
 * import { Cloneable, implementing } from 'juc-ts';
 *
 * class Point {
 *   static {
 *     implementing(this, Cloneable);
 *   }
 * }
 * new Point() instanceof Cloneable; // true
 * ```
 */
export function implementing(type: AnyClass, ...interfaces: InterfaceValue<unknown>[]): void {
  implement(type, ...interfaces.map(({ name }) => name));
}
