import { toInt } from '../../internal/arguments.js';
import { declareClass } from '../../internal/classes.js';
import { asCollection, type CollectionLike } from '../../internal/collection-arguments.js';
import { canonical } from '../../internal/equality.js';
import type { AddAllArguments, AddArguments } from '../../internal/lists/StreamingList.js';
import { IndexOutOfBoundsException } from '../lang/IndexOutOfBoundsException.js';
import { AbstractList } from './AbstractList.js';
import type { Iterator } from './Iterator.js';
import type { ListIterator } from './ListIterator.js';
import { NoSuchElementException } from './NoSuchElementException.js';

/**
 * The base for a list of your own that is walked rather than read by index. Supply `size` and `listIterator(index)`.
 * The list can do whatever that iterator can.
 */
export abstract class AbstractSequentialList<E> extends AbstractList<E> {
  static {
    declareClass(this, 'java.util.AbstractSequentialList');
  }

  /** An iterator that stands before the element at `index`. A call without one passes 0. */
  abstract override listIterator(index?: number): ListIterator<E>;

  #at<R>(index: number, task: (iterator: ListIterator<E>) => R): R {
    try {
      return task(this.listIterator(toInt(index)));
    } catch (error) {
      throw error instanceof NoSuchElementException ? new IndexOutOfBoundsException(`Index: ${index}`) : error;
    }
  }

  get(index: number): E {
    return this.#at(index, (iterator) => canonical(iterator.next()));
  }

  /** Overwrites the element at `index`, and returns the one that was there. */
  override set(index: number, element: E): E {
    return this.#at(index, (iterator) => {
      const old = canonical(iterator.next());
      iterator.set(canonical(element));
      return old;
    });
  }

  /** Appends `element`. */
  override add(element: E): boolean;
  /** Inserts `element`, so that it stands at `index`. */
  override add(index: number, element: E): void;
  override add(...args: AddArguments<E>): boolean | void {
    if (args.length !== 2) return super.add(args[0]);
    this.#at(args[0], (iterator) => iterator.add(canonical(args[1])));
  }

  /** Appends the elements of `other`, one by one. Returns whether there were any. */
  override addAll(other: CollectionLike<E>): boolean;
  /** Inserts the elements of `other` through one iterator, the first at `index`. Returns whether there were any. */
  override addAll(index: number, other: CollectionLike<E>): boolean;
  override addAll(...args: AddAllArguments<E>): boolean {
    if (args.length !== 2) return super.addAll(args[0]);
    return this.#at(args[0], (iterator) => {
      let changed = false;
      for (const element of asCollection(args[1])) {
        iterator.add(element);
        changed = true;
      }
      return changed;
    });
  }

  /** Java's `remove(int)`, under a name that never means a value. */
  override removeAt(index: number): E {
    return this.#at(index, (iterator) => {
      const removed = canonical(iterator.next());
      iterator.remove();
      return removed;
    });
  }

  override iterator(): Iterator<E> {
    return this.listIterator();
  }
}
