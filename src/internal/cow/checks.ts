// Index checks, in the wordings of the copy-on-write list.
import { ArrayIndexOutOfBoundsException } from '../../java/lang/ArrayIndexOutOfBoundsException.js';
import { IndexOutOfBoundsException } from '../../java/lang/IndexOutOfBoundsException.js';
import { nonNull, toInt, wrongArgument } from '../arguments.js';
import { elementsOf } from '../collection-arguments.js';

export { checkPosition } from '../lists/ranges.js';

/** Returns `from` and `to` as ints if they bound a range within `0..size`. The JDK gives no message. */
export function checkSpan(from: number, to: number, size: number): [number, number] {
  const start = toInt(from);
  const end = toInt(to);
  if (start < 0 || start > end || end > size) throw new IndexOutOfBoundsException();
  return [start, end];
}

/** `count` canonical elements of an array parameter, from `first` on, in an array that nobody else holds. */
export function sliceOf<E>(array: readonly E[], first: number, count: number): E[] {
  if (!Array.isArray(nonNull(array))) throw wrongArgument('an array', array);
  const end = toInt(first) + toInt(count);
  if (first < 0 || count < 0 || end > array.length) {
    throw new ArrayIndexOutOfBoundsException(`Range [${first}, ${end}) out of bounds for length ${array.length}`);
  }
  return elementsOf(array.slice(first, end));
}
