import { both, either, negation } from '../../../internal/functions/composition.js';

/** Says yes or no to an `int`. A function, or an object with `test`. */
export type IntPredicate = ((value: number) => boolean) | { test(value: number): boolean };

/** Java's default methods, with the receiver first. */
export const IntPredicate = {
  /** Holds where both hold. `other` is asked only if `predicate` holds. */
  and: both as (predicate: IntPredicate, other: IntPredicate) => (value: number) => boolean,
  /** Holds where either holds. `other` is asked only if `predicate` fails. */
  or: either as (predicate: IntPredicate, other: IntPredicate) => (value: number) => boolean,
  /** Holds where `predicate` fails. */
  negate: negation as (predicate: IntPredicate) => (value: number) => boolean,
};
