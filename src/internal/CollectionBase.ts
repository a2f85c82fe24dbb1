// Every method of Collection but the streams, in terms of `iterator()` and `size()`. It is apart from
// AbstractCollection because Stream returns lists: what those extend must not import Stream.
import type { Predicate } from '../java/util/function/Predicate.js';
import type { Iterator } from '../java/util/Iterator.js';
import type { Spliterator } from '../java/util/Spliterator.js';
import { toFunction } from './arguments.js';
import type { Boxed } from './boxed.js';
import { asCollection, type CollectionLike } from './collection-arguments.js';
import { CollectionCore } from './CollectionCore.js';
import { callEquals, canonical } from './equality.js';
import { identityHash } from './hash.js';
import { removeCurrent, unsupported } from './iteration.js';
import { IteratorSpliterator } from './spliterators.js';

export { intoArray, offeredArray } from './CollectionCore.js';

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

/** A collection that searches and writes through its iterator. */
export abstract class CollectionBase<E> extends CollectionCore<E> {
  /** Whether `element` equals one of the elements. */
  contains(element: unknown): boolean {
    const wanted = canonical(element);
    for (const candidate of this) if (callEquals(wanted, candidate)) return true;
    return false;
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
}
