// The methods that every collection reads its elements with. Searching and writing through the iterator are in
// CollectionBase, so that a list with ways of its own for those does not carry them into a bundle.
import type { Consumer } from '../java/util/function/Consumer.js';
import type { IntFunction } from '../java/util/function/IntFunction.js';
import type { Iterator } from '../java/util/Iterator.js';
import { nonNull, toFunction } from './arguments.js';
import { exposeContents, INSPECT, inspected, jsonValue, type Inspect } from './at-home.js';
import { implement } from './classes.js';
import { asCollection, type CollectionLike } from './collection-arguments.js';
import { NativeIterator } from './iteration.js';
import { textOf } from './text.js';

/** The array that `toArray(target)` was offered, if any. */
export function offeredArray<E>(target: E[] | IntFunction<E[]> | undefined): E[] | undefined {
  return target === undefined || Array.isArray(target) ? target : nonNull(toFunction(target, 'apply')(0));
}

/** Finishes `toArray(target)`, given the elements in a new array. */
export function intoArray<E>(elements: E[], target: (E | null)[] | IntFunction<(E | null)[]> | undefined): E[] {
  const array = offeredArray(target);
  if (!array || array.length < elements.length) return elements;
  elements.forEach((element, index) => (array[index] = element));
  if (array.length > elements.length) array[elements.length] = null;
  return array as E[];
}

/** What all collections share. */
export abstract class CollectionCore<E> {
  static {
    implement(this, 'Collection');
  }

  constructor() {
    exposeContents(this);
  }

  /** Java's iterator, with `hasNext` and `next`. */
  abstract iterator(): Iterator<E>;

  /** How many elements there are. */
  abstract size(): number;

  /** Whether there are no elements. */
  isEmpty(): boolean {
    return this.size() === 0;
  }

  /** Whether `element` equals one of the elements. */
  abstract contains(element: unknown): boolean;

  /** Whether each element of `other` is also here. */
  containsAll(other: CollectionLike<unknown>): boolean {
    for (const element of asCollection(other)) if (!this.contains(element)) return false;
    return true;
  }

  /**
   * The elements, in a new array. Given an array with room for them, it fills that one and puts `null` after the last.
   * Given a function, it asks it for that array.
   */
  toArray(target?: (E | null)[] | IntFunction<(E | null)[]>): E[] {
    const array = target === null ? target : offeredArray(target);
    return intoArray([...this], array);
  }

  /** Gives each element to `action`, in order. */
  forEach(action: Consumer<E>): void {
    const accept = toFunction(action, 'accept');
    for (const element of this) accept(element);
  }

  /** The elements as Java prints them: `[a, b]`. */
  toString(): string {
    return `[${Array.from(this, (element) => ((element as unknown) === this ? '(this Collection)' : textOf(element))).join(', ')}]`;
  }

  /** The elements as an array, for `JSON.stringify`. A bigint becomes a string. */
  toJSON(): unknown[] {
    return Array.from(this, jsonValue);
  }

  /** JavaScript's iterator. It meets changes to the collection as {@link iterator} does. */
  [Symbol.iterator](): IterableIterator<E> {
    return new NativeIterator(this.iterator());
  }

  /** @internal */
  [INSPECT](depth: number | null, options: object, inspect: Inspect): string {
    return inspected(this, [...this], depth, options, inspect);
  }
}
