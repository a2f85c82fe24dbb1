// A `Collection` parameter also takes a JavaScript array or Set.
import type { Collection } from '../java/util/Collection.js';
import { nonNull, wrongArgument } from './arguments.js';
import { hasMethod } from './classes.js';
import { canonical, hasEquals, indexIn } from './equality.js';

/** What a `Collection` parameter takes: a Java collection, or a JavaScript array or Set. */
export type CollectionLike<E> = Collection<E> | readonly E[] | ReadonlySet<E>;

/** What a method may ask of a `Collection` parameter. */
export interface CollectionArgument<E> extends Iterable<E> {
  size(): number;
  contains(element: unknown): boolean;
}

/** Whether `value` is a Java collection, rather than a JavaScript one. */
export function isCollection<E>(value: unknown): value is Collection<E> {
  return hasMethod(value, 'iterator') && hasMethod(value, 'toArray');
}

/** The elements of a `Collection` parameter, canonical, in an array that nobody else holds. */
export function elementsOf<E>(source: CollectionLike<E>): E[] {
  const elements = isCollection<E>(nonNull(source)) ? (source as Collection<E>).toArray() : source;
  // The tag also finds a Set from another realm, such as Jest's.
  if (Array.isArray(elements) || (elements as Set<E>)[Symbol.toStringTag] === 'Set')
    return [...elements].map(canonical);
  throw wrongArgument('a Collection, an array or a Set', source);
}

/** A `Collection` parameter to query or traverse. A Java collection is passed on as it is, and so stays live. */
export function asCollection<E>(source: CollectionLike<E>): CollectionArgument<E> {
  if (isCollection<E>(source)) return source;
  const elements = elementsOf(source);
  let index: Set<unknown> | undefined;
  return {
    size: () => elements.length,
    contains: (element) =>
      hasEquals(element)
        ? indexIn(element, elements, 0, elements.length) >= 0
        : (index ??= new Set(elements)).has(canonical(element)),
    [Symbol.iterator]: () => elements.values(),
  };
}
