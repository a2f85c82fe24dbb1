// Ranges of arrays: checking, copying and comparing them.
import { ArrayIndexOutOfBoundsException } from '../../java/lang/ArrayIndexOutOfBoundsException.js';
import { toInt } from '../arguments.js';
import { canonical } from '../equality.js';
import { IllegalArgumentException } from '../throwables.js';
import { paddingOf, toArray, type JavaArray } from './kinds.js';

/** `from..to` of an array, the end excluded. */
export interface Slice<T = unknown> {
  readonly array: JavaArray<T>;
  readonly from: number;
  readonly to: number;
}

/** All of `array`, or the checked range that the first two of `bounds` give. */
export function sliceOf<T>(array: JavaArray<T>, bounds: readonly unknown[] = []): Slice<T> {
  const { length } = toArray(array);
  if (bounds.length < 2) return { array, from: 0, to: length };
  const [from, to] = [toInt(bounds[0]), toInt(bounds[1])];
  if (from > to) throw new IllegalArgumentException(`fromIndex(${from}) > toIndex(${to})`);
  if (from < 0 || to > length) throw new ArrayIndexOutOfBoundsException(from < 0 ? from : to);
  return { array, from, to };
}

/** A new array of the same sort, with `length` elements from `from` on. It is padded where the original ends. */
export function copyFrom<A extends JavaArray<unknown>>(array: A, from: number, length: number): A {
  if (Array.isArray(array)) {
    const copy = array.slice(from, from + length);
    const padding = copy.length < length ? paddingOf(array) : null;
    while (copy.length < length) copy.push(padding);
    return copy as unknown as A;
  }
  const typed = array as unknown as Uint8Array;
  // Node's Buffer warns when its constructor is called, and offers `alloc` instead.
  const type = typed.constructor as Uint8ArrayConstructor & { alloc?(length: number): Uint8Array };
  const copy = type.alloc?.(length) ?? new type(length);
  copy.set(typed.subarray(from, from + length));
  return copy as unknown as A;
}

/** The arguments of a method that takes two arrays or two ranges, and then perhaps a comparator. */
export function pairOf(args: readonly unknown[]): [left: Slice, right: Slice] {
  const slice = (start: number, end: number): Slice => sliceOf(args[start] as unknown[], args.slice(start + 1, end));
  return args.length < 6 ? [slice(0, 1), slice(1, 2)] : [slice(0, 3), slice(3, 6)];
}

export function lengthOf({ from, to }: Slice): number {
  return to - from;
}

/** The first offset within both slices at which `differ` gives something truthy, and what it gave. */
export function firstDifference<R>(
  left: Slice,
  right: Slice,
  differ: (left: unknown, right: unknown) => R,
): { offset: number; result: R } | undefined {
  const shared = Math.min(lengthOf(left), lengthOf(right));
  for (let offset = 0; offset < shared; offset++) {
    const result = differ(canonical(left.array[left.from + offset]), canonical(right.array[right.from + offset]));
    if (result) return { offset, result };
  }
  return undefined;
}

/** Orders two slices as a dictionary would. Where one begins the other, the result is the difference of the lengths. */
export function compareSlices(left: Slice, right: Slice, compare: (left: unknown, right: unknown) => number): number {
  const found = firstDifference(left, right, (ours, theirs) =>
    ours === theirs && ours !== 0 ? 0 : compare(ours, theirs),
  );
  return found ? found.result : lengthOf(left) - lengthOf(right);
}
