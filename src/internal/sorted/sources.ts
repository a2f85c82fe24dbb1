// The one argument of a sorted collection's constructor: nothing, a comparator, or the first contents. Java chooses by
// the declared type, which is gone at run time, so here a sorted source always passes its order on.
import type { Comparator } from '../../java/util/Comparator.js';
import { hasMethod, isA } from '../classes.js';
import { areEqual, canonical } from '../equality.js';

type SortedKind = 'SortedMap' | 'SortedSet';

interface Ordered<K> {
  comparator(): Comparator<K> | null;
}

/** Whether `argument` is the first contents, rather than an order. */
export function isContents<T>(argument: T): argument is Exclude<T, Comparator<never> | null | undefined> {
  return argument != null && typeof argument !== 'function' && !hasMethod(argument, 'compare');
}

/** The order that `argument` gives; `null` for the natural order. */
export function orderFrom<K>(argument: unknown, kind: SortedKind): Comparator<K> | null {
  if (isA<Ordered<K>>(argument, kind)) return canonical(argument.comparator());
  return isContents(argument) ? null : (canonical(argument) as Comparator<K> | null);
}

/** Whether `source` is of this kind, and sorted as `tree` is. */
export function isInOrderOf(tree: { readonly comparator: unknown }, source: unknown, kind: SortedKind): boolean {
  return isA<Ordered<unknown>>(source, kind) && areEqual(canonical(source.comparator()), tree.comparator);
}
