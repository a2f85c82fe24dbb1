import { both, either, negation } from '../../../internal/functions/composition.js';

/** Says yes or no to two values. A function, or an object with `test`. */
export type BiPredicate<T, U> = ((first: T, second: U) => boolean) | { test(first: T, second: U): boolean };

/** Java's default methods, with the receiver first. */
export const BiPredicate = {
  /** Holds where both hold. `other` is asked only if `predicate` holds. */
  and: both as <T, U>(predicate: BiPredicate<T, U>, other: BiPredicate<T, U>) => (first: T, second: U) => boolean,
  /** Holds where either holds. `other` is asked only if `predicate` fails. */
  or: either as <T, U>(predicate: BiPredicate<T, U>, other: BiPredicate<T, U>) => (first: T, second: U) => boolean,
  /** Holds where `predicate` fails. */
  negate: negation as <T, U>(predicate: BiPredicate<T, U>) => (first: T, second: U) => boolean,
};
