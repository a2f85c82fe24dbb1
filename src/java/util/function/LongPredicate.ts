import { both, either, negation } from '../../../internal/functions/composition.js';

/** Says yes or no to a `long`. A function, or an object with `test`. */
export type LongPredicate = ((value: bigint) => boolean) | { test(value: bigint): boolean };

/** Java's default methods, with the receiver first. */
export const LongPredicate = {
  /** Holds where both hold. `other` is asked only if `predicate` holds. */
  and: both as (predicate: LongPredicate, other: LongPredicate) => (value: bigint) => boolean,
  /** Holds where either holds. `other` is asked only if `predicate` fails. */
  or: either as (predicate: LongPredicate, other: LongPredicate) => (value: bigint) => boolean,
  /** Holds where `predicate` fails. */
  negate: negation as (predicate: LongPredicate) => (value: bigint) => boolean,
};
