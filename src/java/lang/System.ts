import { nonNull, toInt, wrongArgument } from '../../internal/arguments.js';
import { hashOf, identityHash } from '../../internal/hash.js';
import { nanoTime } from '../../internal/threads/timers.js';
import { ArrayIndexOutOfBoundsException } from './ArrayIndexOutOfBoundsException.js';

/** An array or a typed array. */
interface Slots<T> {
  readonly length: number;
  [index: number]: T;
}

function checkArray(array: unknown): void {
  if (!Array.isArray(nonNull(array)) && !ArrayBuffer.isView(array)) throw wrongArgument('an array', array);
}

/** What is wrong with the ranges of a copy, in the JVM's words for an array of objects. */
function faultOf(sourceSize: number, from: number, targetSize: number, to: number, length: number): string | null {
  const outside = (what: string, index: number, size: number): string =>
    `${what} index ${index} out of bounds for object array[${size}]`;
  if (from < 0) return outside('source', from, sourceSize);
  if (to < 0) return outside('destination', to, targetSize);
  if (length < 0) return `length ${length} is negative`;
  if (from + length > sourceSize) return outside('last source', from + length, sourceSize);
  return to + length > targetSize ? outside('last destination', to + length, targetSize) : null;
}

/** The clocks, identity hashes and array copying of Java's `System`. */
export const System = {
  /** Nanoseconds since an arbitrary moment. It never goes back, and is the clock of every timeout here. */
  nanoTime(): number {
    return nanoTime();
  },

  /** Milliseconds since 1970 began, in UTC. */
  currentTimeMillis(): number {
    return Date.now();
  },

  /** A hash that ignores the object's `hashCode`; 0 for null. A primitive has no identity, and hashes by value. */
  identityHashCode(value: unknown): number {
    return Object(value) === value ? identityHash(value as object) : hashOf(value);
  },

  /**
   * Copies `length` elements between arrays or typed arrays. The two ranges may overlap.
   * @throws ArrayIndexOutOfBoundsException if a range does not fit its array. Nothing is copied then.
   */
  arraycopy<T>(source: ArrayLike<T>, sourceStart: number, target: Slots<T>, targetStart: number, length: number): void {
    checkArray(source);
    checkArray(target);
    const [from, to, count] = [toInt(sourceStart), toInt(targetStart), toInt(length)];
    const fault = faultOf(source.length, from, target.length, to, count);
    if (fault) throw new ArrayIndexOutOfBoundsException(`arraycopy: ${fault}`);
    // Through a copy, since even two different typed arrays may overlap.
    const elements = Array.prototype.slice.call(source, from, from + count) as T[];
    for (let index = 0; index < count; index++) target[to + index] = elements[index];
  },
};
