import { hashOf } from '../../internal/hash.js';
import { toText, unboxBoolean } from '../../internal/numbers/primitives.js';
import { compareNumbers } from '../../internal/order.js';

/** The static members of Boolean. Importing it hides JavaScript's `Boolean`. */
export const Boolean = {
  /** `true`. */
  TRUE: true,
  /** `false`. */
  FALSE: false,
  /** The boolean itself, or what `parseBoolean` makes of a text. */
  valueOf: (value: boolean | string | null): boolean =>
    typeof value === 'boolean' ? value : Boolean.parseBoolean(value),
  /** Whether `text` is `true`, in any case. Null is not. */
  parseBoolean: (text: string | null): boolean => text != null && toText(text).toLowerCase() === 'true',
  /** `true` or `false`. */
  toString: (value: boolean): string => String(unboxBoolean(value)),
  /** 1231 for true, and 1237 for false. */
  hashCode: (value: boolean): number => hashOf(unboxBoolean(value)),
  /** Orders false before true. */
  compare: (left: boolean, right: boolean): number => compareNumbers(unboxBoolean(left), unboxBoolean(right)),
  /** Whether both are true. */
  logicalAnd: (left: boolean, right: boolean): boolean => [left, right].map(unboxBoolean).every((value) => value),
  /** Whether either is true. */
  logicalOr: (left: boolean, right: boolean): boolean => [left, right].map(unboxBoolean).includes(true),
  /** Whether just one is true. */
  logicalXor: (left: boolean, right: boolean): boolean => unboxBoolean(left) !== unboxBoolean(right),
};
