import { interfaceValue, type InterfaceValue } from '../../internal/classes.js';
import type { SequencedCollection } from './SequencedCollection.js';
import type { Set } from './Set.js';

/** A set with a first and a last element. */
export interface SequencedSet<E> extends SequencedCollection<E>, Set<E> {
  /** Removes `element`. Returns whether it was there. */
  remove(element: unknown): boolean;
  /** A live view that runs from the end to the front. */
  reversed(): SequencedSet<E>;
}

/** Supports `instanceof`. */
export const SequencedSet: InterfaceValue<SequencedSet<unknown>> = interfaceValue('SequencedSet');
