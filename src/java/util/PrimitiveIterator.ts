import type { Iterator } from './Iterator.js';

/** An iterator over numbers of one of Java's primitive types. */
export type PrimitiveIterator<T> = Iterator<T>;

export declare namespace PrimitiveIterator {
  /** An iterator over `int` values. */
  interface OfInt extends Iterator<number> {
    /** The same as `next`. */
    nextInt(): number;
  }

  /** An iterator over `long` values. */
  interface OfLong extends Iterator<bigint> {
    /** The same as `next`. */
    nextLong(): bigint;
  }

  /** An iterator over `double` values. */
  interface OfDouble extends Iterator<number> {
    /** The same as `next`. */
    nextDouble(): number;
  }
}
