// The fail-fast iterator of a heap. A removal can lift an unvisited element into the part that was already passed; such
// elements are put aside and given out at the end.
import { ConcurrentModificationException } from '../../java/util/ConcurrentModificationException.js';
import { Iterator } from '../../java/util/Iterator.js';
import { NoSuchElementException } from '../../java/util/NoSuchElementException.js';
import { isSame } from '../equality.js';
import { IllegalStateException } from '../throwables.js';
import type { Heap } from './Heap.js';

export class HeapIterator<E> extends Iterator<E> {
  readonly #heap: Heap<E>;
  #expected: number;
  #cursor = 0;
  readonly #lifted: E[] = [];
  #liftedGiven = 0;
  /** Where the element that was returned last is, or undefined if it may not be removed. */
  #current: number | 'lifted' | undefined;

  constructor(heap: Heap<E>) {
    super();
    this.#heap = heap;
    this.#expected = heap.modCount;
  }

  #check(): void {
    if (this.#heap.modCount !== this.#expected) throw new ConcurrentModificationException();
  }

  hasNext(): boolean {
    return this.#cursor < this.#heap.elements.length || this.#liftedGiven < this.#lifted.length;
  }

  next(): E {
    this.#check();
    if (this.#cursor < this.#heap.elements.length) {
      this.#current = this.#cursor++;
      return this.#heap.elements[this.#current];
    }
    if (!this.hasNext()) {
      // Observed: running off the end forgets the last element only once some were put aside.
      if (this.#lifted.length > 0) this.#current = undefined;
      throw new NoSuchElementException();
    }
    this.#current = 'lifted';
    return this.#lifted[this.#liftedGiven++];
  }

  override remove(): void {
    this.#check();
    const heap = this.#heap;
    if (this.#current === undefined) throw new IllegalStateException();
    if (this.#current === 'lifted') {
      const given = this.#lifted[this.#liftedGiven - 1];
      heap.removeAt(heap.elements.findIndex((element) => isSame(element, given)));
    } else {
      const lifted = heap.removeAt(this.#current);
      if (lifted === undefined) this.#cursor--;
      else this.#lifted.push(lifted);
    }
    this.#current = undefined;
    this.#expected = heap.modCount;
  }
}
