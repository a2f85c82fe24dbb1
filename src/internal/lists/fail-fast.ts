// Reading a list's protected `modCount` from its iterators and views, which Java nests inside the class.
import { ConcurrentModificationException } from '../../java/util/ConcurrentModificationException.js';

/** The `modCount` of an AbstractList or a sub list; 0 for a list that has none. */
export function modCountOf(list: object): number {
  return (list as { modCount?: number }).modCount ?? 0;
}

/** Throws ConcurrentModificationException unless the `modCount` of `list` is still `expected`. */
export function checkUnchanged(list: object, expected: number): void {
  if (modCountOf(list) !== expected) throw new ConcurrentModificationException();
}
