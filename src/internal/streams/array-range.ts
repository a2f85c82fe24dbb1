import { ArrayIndexOutOfBoundsException } from '../../java/lang/ArrayIndexOutOfBoundsException.js';
import type { Spliterator } from '../../java/util/Spliterator.js';
import { ArraySpliterator } from '../spliterators.js';

/** A spliterator over `from..to`, two ints that must be a range of `array`. */
export function overRange<T>(array: readonly T[], from: number, to: number, characteristics: number): Spliterator<T> {
  if (from > to) throw new ArrayIndexOutOfBoundsException(`origin(${from}) > fence(${to})`);
  if (from < 0 || to > array.length) throw new ArrayIndexOutOfBoundsException(from < 0 ? from : to);
  return new ArraySpliterator(array, from, to, characteristics);
}
