// Edits inside a JavaScript array that stay linear and never spread it.
import { ArrayIndexOutOfBoundsException } from '../../java/lang/ArrayIndexOutOfBoundsException.js';
import { canonical } from '../equality.js';

/** Inserts `elements`, the first at `index`. */
export function insertAll<E>(array: E[], index: number, elements: readonly E[]): void {
  const tail = array.splice(index);
  for (const element of elements) array.push(element);
  for (const element of tail) array.push(element);
}

/** Removes `from..to`. */
export function cut(array: unknown[], from: number, to: number): void {
  if (to === array.length) array.length = from;
  else array.splice(from, to - from);
}

/** Sorts `from..to`, keeping the order of equal elements. If `compare` throws, the array is as it was. */
export function sortRange<E>(
  array: { readonly length: number; [index: number]: E },
  from: number,
  to: number,
  compare: (left: E, right: E) => number,
): void {
  const sorted = (Array.prototype.slice.call(array, from, to) as E[]).map(canonical).sort(compare);
  const end = Math.min(to, array.length);
  for (let index = from; index < end; index++) array[index] = sorted[index - from] ?? (null as E);
}

/** What the JVM throws when `System.arraycopy` is given a bad range. */
export function badCopy(problem: string): ArrayIndexOutOfBoundsException {
  return new ArrayIndexOutOfBoundsException(`arraycopy: ${problem}`);
}

/** Removes the element at `index`, and returns it. */
export function takeAt<E>(array: E[], index: number): E {
  if (index === array.length - 1) return array.pop()!;
  return index === 0 ? array.shift()! : array.splice(index, 1)[0];
}
