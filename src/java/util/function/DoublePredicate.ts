import { both, either, negation } from '../../../internal/functions/composition.js';

/** Says yes or no to a `double`. A function, or an object with `test`. */
export type DoublePredicate = ((value: number) => boolean) | { test(value: number): boolean };

/** Java's default methods, with the receiver first. */
export const DoublePredicate = {
  /** Holds where both hold. `other` is asked only if `predicate` holds. */
  and: both as (predicate: DoublePredicate, other: DoublePredicate) => (value: number) => boolean,
  /** Holds where either holds. `other` is asked only if `predicate` fails. */
  or: either as (predicate: DoublePredicate, other: DoublePredicate) => (value: number) => boolean,
  /** Holds where `predicate` fails. */
  negate: negation as (predicate: DoublePredicate) => (value: number) => boolean,
};
