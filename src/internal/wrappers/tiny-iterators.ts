// Traversals of no element and of one.
import { IllegalStateException } from '../../java/lang/IllegalStateException.js';
import { Iterator } from '../../java/util/Iterator.js';
import type { ListIterator } from '../../java/util/ListIterator.js';
import { NoSuchElementException } from '../../java/util/NoSuchElementException.js';
import type { Spliterator } from '../../java/util/Spliterator.js';
import { DISTINCT, IMMUTABLE, NONNULL, ORDERED } from '../characteristics.js';
import { unsupported } from '../iteration.js';
import { ArraySpliterator } from '../spliterators.js';

class EmptyIterator extends Iterator<never> {
  hasNext(): boolean {
    return false;
  }

  next(): never {
    throw new NoSuchElementException();
  }

  override remove(): void {
    throw new IllegalStateException();
  }
}

class EmptyListIterator extends EmptyIterator implements ListIterator<never> {
  hasPrevious(): boolean {
    return false;
  }

  previous(): never {
    throw new NoSuchElementException();
  }

  nextIndex(): number {
    return 0;
  }

  previousIndex(): number {
    return -1;
  }

  set(): void {
    throw new IllegalStateException();
  }

  add(): void {
    unsupported();
  }
}

let iterator: Iterator<never> | undefined;
let listIterator: ListIterator<never> | undefined;

export function emptyIterator<E>(): Iterator<E> {
  return (iterator ??= new EmptyIterator());
}

export function emptyListIterator<E>(): ListIterator<E> {
  return (listIterator ??= new EmptyListIterator());
}

export class SingletonIterator<E> extends Iterator<E> {
  readonly #element: E;
  #passed = false;

  constructor(element: E) {
    super();
    this.#element = element;
  }

  hasNext(): boolean {
    return !this.#passed;
  }

  next(): E {
    if (this.#passed) throw new NoSuchElementException();
    this.#passed = true;
    return this.#element;
  }

  override remove(): void {
    unsupported();
  }
}

export function emptySpliterator(): Spliterator<never> {
  return new ArraySpliterator<never>([], 0, 0, 0);
}

export function singletonSpliterator<E>(element: E): Spliterator<E> {
  return new ArraySpliterator([element], 0, 1, DISTINCT | ORDERED | IMMUTABLE | (element === null ? 0 : NONNULL));
}
