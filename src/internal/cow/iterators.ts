// The iterators of the copy-on-write classes. All of them read a snapshot, and none writes.
import type { Consumer } from '../../java/util/function/Consumer.js';
import { Iterator } from '../../java/util/Iterator.js';
import type { ListIterator } from '../../java/util/ListIterator.js';
import { NoSuchElementException } from '../../java/util/NoSuchElementException.js';
import { toFunction } from '../arguments.js';
import { declareClass } from '../classes.js';
import { unsupported } from '../iteration.js';

/** A list iterator that only reads. */
export abstract class ReadingIterator<E> extends Iterator<E> {
  /** The index of the element ahead. */
  abstract nextIndex(): number;

  /** The index of the element behind; -1 at the start. */
  previousIndex(): number {
    return this.nextIndex() - 1;
  }

  /** Whether there is an element behind. */
  hasPrevious(): boolean {
    return this.nextIndex() > 0;
  }

  /** @throws UnsupportedOperationException always: a snapshot cannot be changed. */
  override remove(): void {
    unsupported();
  }

  /** @throws UnsupportedOperationException always: a snapshot cannot be changed. */
  set(_element: E): void {
    unsupported();
  }

  /** @throws UnsupportedOperationException always: a snapshot cannot be changed. */
  add(_element: E): void {
    unsupported();
  }
}

/** Reads an array that nothing changes. */
export class ArrayIterator<E> extends ReadingIterator<E> implements ListIterator<E> {
  readonly #array: readonly E[];
  readonly #end: number;
  #cursor: number;

  /** Stands before `array[cursor]`. It reads up to the length that the array has now, and makes no copy. */
  constructor(array: readonly E[], cursor: number) {
    super();
    this.#array = array;
    this.#end = array.length;
    this.#cursor = cursor;
  }

  hasNext(): boolean {
    return this.#cursor < this.#end;
  }

  next(): E {
    if (this.#cursor >= this.#end) throw new NoSuchElementException();
    return this.#array[this.#cursor++];
  }

  /**
   * Moves back, and returns the element passed.
   * @throws NoSuchElementException at the start.
   */
  previous(): E {
    if (this.#cursor <= 0) throw new NoSuchElementException();
    return this.#array[--this.#cursor];
  }

  nextIndex(): number {
    return this.#cursor;
  }

  /** Gives each element that is left to `action`. The iterator is at its end even if `action` throws halfway. */
  override forEachRemaining(action: Consumer<E>): void {
    const accept = toFunction(action, 'accept');
    const from = this.#cursor;
    this.#cursor = this.#end;
    for (let index = from; index < this.#end; index++) accept(this.#array[index]);
  }
}

/** Reads the elements that its list had when it was made. No later write reaches it, and it cannot write. */
export class COWIterator<E> extends ArrayIterator<E> {
  static {
    declareClass(this, 'java.util.concurrent.CopyOnWriteArrayList$COWIterator');
  }
}

/** Reads `size` elements through the iterator of the list under a view, in either direction. */
export class ViewIterator<E> extends ReadingIterator<E> implements ListIterator<E> {
  readonly #source: ListIterator<E>;
  readonly #descending: boolean;
  readonly #size: number;
  #cursor: number;

  /** `source` stands where the view has the index `cursor`. */
  constructor(source: ListIterator<E>, cursor: number, size: number, direction: 'ascending' | 'descending') {
    super();
    this.#source = source;
    this.#descending = direction === 'descending';
    this.#size = size;
    this.#cursor = cursor;
  }

  hasNext(): boolean {
    return this.#cursor < this.#size;
  }

  next(): E {
    if (!this.hasNext()) throw new NoSuchElementException();
    this.#cursor++;
    return this.#descending ? this.#source.previous() : this.#source.next();
  }

  previous(): E {
    if (!this.hasPrevious()) throw new NoSuchElementException();
    this.#cursor--;
    return this.#descending ? this.#source.next() : this.#source.previous();
  }

  nextIndex(): number {
    return this.#cursor;
  }
}
