import { callEquals, canonical } from '../../../internal/equality.js';
import { both, either, negation } from '../../../internal/functions/composition.js';

/** Says yes or no to a value. A function, or an object with `test`. */
export type Predicate<T> = ((value: T) => boolean) | { test(value: T): boolean };

/** Java's statics and default methods. A default method takes its receiver first. */
export const Predicate = {
  /** Holds where both hold. `other` is asked only if `predicate` holds. */
  and: both as <T>(predicate: Predicate<T>, other: Predicate<T>) => (value: T) => boolean,
  /** Holds where either holds. `other` is asked only if `predicate` fails. */
  or: either as <T>(predicate: Predicate<T>, other: Predicate<T>) => (value: T) => boolean,
  /** Holds where `predicate` fails. */
  negate: negation as <T>(predicate: Predicate<T>) => (value: T) => boolean,
  /** Holds where `predicate` fails. */
  not: negation as <T>(predicate: Predicate<T>) => (value: T) => boolean,
  /** Holds for the values that `target` equals. */
  isEqual<T>(target: unknown): (value: T) => boolean {
    const wanted = canonical(target);
    return (value) => callEquals(wanted, canonical(value));
  },
};
