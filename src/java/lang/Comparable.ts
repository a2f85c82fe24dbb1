import { interfaceValue, type InterfaceValue } from '../../internal/classes.js';
import { isComparable } from '../../internal/order.js';

/** An object with a natural order. */
export interface Comparable<T> {
  /** Negative if this object comes before `other`, positive if it comes after, else 0. */
  compareTo(other: T): number;
}

/** Supports `instanceof`, which holds for numbers, bigints, strings, booleans and objects with `compareTo`. */
export const Comparable: InterfaceValue<Comparable<unknown>> = interfaceValue('Comparable', isComparable);
