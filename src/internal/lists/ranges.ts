// The two wordings of a bad position that most of the JDK's lists share.
import { IllegalArgumentException } from '../../java/lang/IllegalArgumentException.js';
import { IndexOutOfBoundsException } from '../../java/lang/IndexOutOfBoundsException.js';
import { toInt } from '../arguments.js';

/** Returns `index` as an int if it is in `0..last`. By default that is a place to insert at, so the size is allowed. */
export function checkPosition(index: number, size: number, last = size): number {
  const checked = toInt(index);
  if (checked < 0 || checked > last) throw new IndexOutOfBoundsException(`Index: ${checked}, Size: ${size}`);
  return checked;
}

/** Throws unless `from..to`, two ints, can be a sub list of `size` elements. */
export function checkSubList(from: number, to: number, size: number): void {
  if (from < 0) throw new IndexOutOfBoundsException(`fromIndex = ${from}`);
  if (to > size) throw new IndexOutOfBoundsException(`toIndex = ${to}`);
  if (from > to) throw new IllegalArgumentException(`fromIndex(${from}) > toIndex(${to})`);
}
