// Driving Java iterators, a porter's included, which may have only the two methods that Java demands.
import { UnsupportedOperationException } from '../java/lang/UnsupportedOperationException.js';
import type { Iterator } from '../java/util/Iterator.js';
import { canonical } from './equality.js';

/** An iterator that may lack Java's default methods. */
export type MinimalIterator<E> = Pick<Iterator<E>, 'hasNext' | 'next'> & Partial<Iterator<E>>;

/** Refuses an operation, with no message. */
export function unsupported(): never {
  throw new UnsupportedOperationException();
}

/** `iterator.remove()`, or Java's default where it has none. */
export function removeCurrent(iterator: MinimalIterator<unknown>): void {
  if (!iterator.remove) throw new UnsupportedOperationException('remove');
  iterator.remove();
}

/** JavaScript's iterator over a Java one. It asks for each element when a Java for loop would. */
export class NativeIterator<E> implements IterableIterator<E> {
  readonly #source: MinimalIterator<E>;

  constructor(source: MinimalIterator<E>) {
    this.#source = source;
  }

  next(): IteratorResult<E> {
    const done = !this.#source.hasNext();
    return { done, value: done ? undefined : canonical(this.#source.next()) } as IteratorResult<E>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}
