import { interfaceValue } from '../../internal/classes.js';
import type { Collection } from './Collection.js';

/** A collection in which no two elements are equal. */
export interface Set<E> extends Collection<E> {
  /** Removes `element`. Returns whether it was there. */
  remove(element: unknown): boolean;
}

/** The static members of Set. It also supports `instanceof`. */
export const Set = {
  ...interfaceValue<Set<unknown>>('Set'),
};
