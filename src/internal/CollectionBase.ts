// Every method of Collection but the streams, in terms of `iterator()` and `size()`. It is apart from
// AbstractCollection because Stream returns lists: what those extend must not import Stream.
import type { Consumer } from '../java/util/function/Consumer.js';
import type { IntFunction } from '../java/util/function/IntFunction.js';
import type { Predicate } from '../java/util/function/Predicate.js';
import type { Iterator } from '../java/util/Iterator.js';
import type { Spliterator } from '../java/util/Spliterator.js';
import { nonNull, toFunction } from './arguments.js';
import { exposeContents, INSPECT, inspected, jsonValue, type Inspect } from './at-home.js';
import type { Boxed } from './boxed.js';
import { implement } from './classes.js';
import { asCollection, type CollectionLike } from './collection-arguments.js';
import { callEquals, canonical } from './equality.js';
import { identityHash } from './hash.js';
import { NativeIterator, removeCurrent, unsupported } from './iteration.js';
import { IteratorSpliterator } from './spliterators.js';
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

/** Removes, through the iterator, each element that passes `test`. Returns whether there was any. */
export function removeEach<E>(iterator: Iterator<E>, test: (element: E) => boolean): boolean {
  let changed = false;
  while (iterator.hasNext()) {
    if (test(canonical(iterator.next()))) {
      removeCurrent(iterator);
      changed = true;
    }
  }
  return changed;
}

/** Asks `target` to remove each of `unwanted`, once. Returns whether it had any. */
export function removeEachOf(target: CollectionBase<unknown>, unwanted: Iterable<unknown>): boolean {
  let changed = false;
  for (const element of unwanted) if (target.removeElement(element)) changed = true;
  return changed;
}

/** What all collections share. */
export abstract class CollectionBase<E> {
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
  contains(element: unknown): boolean {
    const wanted = canonical(element);
    for (const candidate of this) if (callEquals(wanted, candidate)) return true;
    return false;
  }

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
    const array = offeredArray(target);
    return intoArray([...this], array);
  }

  /**
   * Adds an element. Returns whether that changed anything.
   * @throws UnsupportedOperationException unless a subclass supplies it.
   */
  add(_element: E): boolean {
    return unsupported();
  }

  /** Adds each element of `other`. Returns whether that changed anything. */
  addAll(other: CollectionLike<E>): boolean {
    let changed = false;
    for (const element of asCollection(other)) if (this.add(element)) changed = true;
    return changed;
  }

  /** Removes one element that equals the boxed number. Returns whether there was one. */
  remove(element: Boxed): boolean;
  /** @deprecated A collection of numbers may be a list, which would remove by index. Say `removeElement`. */
  remove(this: { toArray(): (number | null)[] }, element: number): unknown;
  /** Removes one element that equals `element`. Returns whether there was one. */
  remove(element: unknown): boolean;
  remove(element: unknown): unknown {
    const wanted = canonical(element);
    for (const iterator = this.iterator(); iterator.hasNext();) {
      if (callEquals(wanted, canonical(iterator.next()))) {
        removeCurrent(iterator);
        return true;
      }
    }
    return false;
  }

  /** Java's `remove(Object)`, under a name that never means an index. */
  removeElement(element: unknown): boolean {
    // Outside lists it is `remove` that subclasses override, as in Java.
    return this.remove(element);
  }

  /** Removes each element that `other` contains. Returns whether there was any. */
  removeAll(other: CollectionLike<unknown>): boolean {
    const unwanted = asCollection(other);
    return removeEach(this.iterator(), (element) => unwanted.contains(element));
  }

  /** Removes each element that `other` does not contain. Returns whether there was any. */
  retainAll(other: CollectionLike<unknown>): boolean {
    const wanted = asCollection(other);
    return removeEach(this.iterator(), (element) => !wanted.contains(element));
  }

  /** Removes each element that `filter` accepts. Returns whether there was any. */
  removeIf(filter: Predicate<E>): boolean {
    const test = toFunction(filter, 'test');
    return removeEach(this.iterator(), test);
  }

  /** Removes every element. */
  clear(): void {
    removeEach(this.iterator(), () => true);
  }

  /** Gives each element to `action`, in order. */
  forEach(action: Consumer<E>): void {
    const accept = toFunction(action, 'accept');
    for (const element of this) accept(element);
  }

  /** A spliterator over the elements. */
  spliterator(): Spliterator<E> {
    return new IteratorSpliterator(this, 0);
  }

  /** Whether `other` is this very collection. Lists and sets compare by contents instead. */
  equals(other: unknown): boolean {
    return this === other;
  }

  /** A hash that agrees with {@link equals}. */
  hashCode(): number {
    return identityHash(this);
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
