import { NoSuchElementException } from '../../java/util/NoSuchElementException.js';

/** Returns what a queue's `peek` or `poll` gave, or throws NoSuchElementException if that is nothing. */
export function present<E>(end: E | null): E {
  if (end == null) throw new NoSuchElementException();
  return end;
}
