// Where a concurrent queue keeps its elements. A store knows nothing of capacity or waiting, and never holds null.
import { IllegalArgumentException } from '../../java/lang/IllegalArgumentException.js';
import type { Iterator } from '../../java/util/Iterator.js';
import type { Spliterator } from '../../java/util/Spliterator.js';
import { nonNull } from '../arguments.js';
import { asCollection, type CollectionLike } from '../collection-arguments.js';
import { canonical } from '../equality.js';

/** Takes an element for a queue that refuses null. */
export function toElement<E>(element: E): E {
  return nonNull(canonical(element));
}

/** The elements of a queue, in the order of its iterator. */
export interface Store<E> {
  readonly size: number;
  /** Called once `remove`, `removeIf`, `clear` or an iterator has taken elements out. `shift` does not call it. */
  onRemoval: (() => void) | null;
  push(element: E): void;
  shift(): E | null;
  peek(): E | null;
  contains(wanted: unknown): boolean;
  remove(wanted: unknown): boolean;
  removeIf(test: (element: E) => boolean): boolean;
  clear(): void;
  forEach(accept: (element: E) => void): void;
  toArray(): E[];
  iterator(): Iterator<E>;
  spliterator(): Spliterator<E>;
}

/** Pushes the elements of `source`, and returns the store. */
export function filled<E, S extends Store<E>>(store: S, source: CollectionLike<E>): S {
  for (const element of asCollection(source)) store.push(toElement(element));
  return store;
}

/** The elements for an `addAll` that adds all or none. */
export function additions<E>(queue: object, source: CollectionLike<E>): E[] {
  if (source === queue) throw new IllegalArgumentException();
  return Array.from(asCollection(source), toElement);
}
