import type { Boxed } from '../../internal/boxed.js';
import { interfaceValue, type InterfaceValue } from '../../internal/classes.js';
import type { CollectionLike } from '../../internal/collection-arguments.js';
import type { Iterable } from '../lang/Iterable.js';
import type { IntFunction } from './function/IntFunction.js';
import type { Predicate } from './function/Predicate.js';
import type { Stream } from './stream/Stream.js';

/**
 * A group of elements. Elements are compared by their `equals` where they have one. A collection that only reads
 * throws UnsupportedOperationException from the methods that write.
 */
export interface Collection<E> extends Iterable<E> {
  /** How many elements there are. */
  size(): number;
  /** Whether there are no elements. */
  isEmpty(): boolean;
  /** Whether `element` equals one of the elements. */
  contains(element: unknown): boolean;
  /** Whether each element of `other` is also here. */
  containsAll(other: CollectionLike<unknown>): boolean;
  /**
   * The elements, in a new array. Given an array with room for them, it fills that one and puts `null` after the last.
   * Given a function, it asks it for that array.
   */
  toArray(target?: (E | null)[] | IntFunction<(E | null)[]>): E[];
  /** Adds `element`. Returns whether that changed anything. */
  add(element: E): boolean;
  /** Adds each element of `other`. Returns whether that changed anything. */
  addAll(other: CollectionLike<E>): boolean;
  /** Removes one element that equals the boxed number. Returns whether there was one. */
  remove(element: Boxed): boolean;
  /** @deprecated A collection of numbers may be a list, which would remove by index. Say `removeElement`. */
  remove(this: { toArray(): (number | null)[] }, element: number): unknown;
  /** Removes one element that equals `element`. Returns whether there was one. */
  remove(element: unknown): boolean;
  /** Java's `remove(Object)`, under a name that never means an index. */
  removeElement(element: unknown): boolean;
  /** Removes each element that `other` contains. Returns whether there was any. */
  removeAll(other: CollectionLike<unknown>): boolean;
  /** Removes each element that `filter` accepts. Returns whether there was any. */
  removeIf(filter: Predicate<E>): boolean;
  /** Removes each element that `other` does not contain. Returns whether there was any. */
  retainAll(other: CollectionLike<unknown>): boolean;
  /** Removes every element. */
  clear(): void;
  /** A lazy stream of the elements. It meets changes to the collection as the spliterator does. */
  stream(): Stream<E>;
  /** A stream that is marked as parallel. It still runs in sequence. */
  parallelStream(): Stream<E>;
  /** Lists and sets compare by contents with others of their kind. Other collections equal only themselves. */
  equals(other: unknown): boolean;
  /** A hash that agrees with {@link equals}. */
  hashCode(): number;
  /** The elements as Java prints them: `[a, b]`. */
  toString(): string;
  /** The elements as an array, for `JSON.stringify`. A bigint becomes a string. */
  toJSON(): unknown[];
}

/** Supports `instanceof`. */
export const Collection: InterfaceValue<Collection<unknown>> = interfaceValue('Collection');
