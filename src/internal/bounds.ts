// Index checks, with the messages of `Objects.checkIndex` and its kin. Other wordings live with their classes.
import { IndexOutOfBoundsException } from '../java/lang/IndexOutOfBoundsException.js';
import { toInt } from './arguments.js';

type IndexException = new (message: string) => IndexOutOfBoundsException;

/** Returns `index` as an int if it is in `0..length`, the end excluded. */
export function checkIndex(
  index: number,
  length: number,
  exception: IndexException = IndexOutOfBoundsException,
): number {
  const checked = toInt(index);
  if (checked < 0 || checked >= length) throw new exception(`Index ${checked} out of bounds for length ${length}`);
  return checked;
}

/** Throws unless `from..to`, two ints, lies within `0..length`. */
export function checkRange(from: number, to: number, length: number): void {
  if (from < 0 || from > to || to > length) {
    throw new IndexOutOfBoundsException(`Range [${from}, ${to}) out of bounds for length ${length}`);
  }
}
