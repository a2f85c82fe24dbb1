// The list behind `Arrays.asList`. The array stays the caller's, so elements are made canonical as they are read.
import { ArrayIndexOutOfBoundsException } from '../../java/lang/ArrayIndexOutOfBoundsException.js';
import { AbstractList } from '../../java/util/AbstractList.js';
import { Iterator } from '../../java/util/Iterator.js';
import { NoSuchElementException } from '../../java/util/NoSuchElementException.js';
import { checkIndex } from '../bounds.js';
import { declareClass } from '../classes.js';
import { canonical } from '../equality.js';

class ViewIterator<E> extends Iterator<E> {
  readonly #array: readonly E[];
  #index = 0;

  constructor(array: readonly E[]) {
    super();
    this.#array = array;
  }

  hasNext(): boolean {
    return this.#index < this.#array.length;
  }

  next(): E {
    if (!this.hasNext()) throw new NoSuchElementException();
    return canonical(this.#array[this.#index++]);
  }
}

export class ArrayView<E> extends AbstractList<E> {
  static {
    declareClass(this, 'java.util.Arrays$ArrayList', 'RandomAccess', 'Serializable');
  }

  readonly #array: E[];

  constructor(array: E[]) {
    super();
    this.#array = array;
  }

  size(): number {
    return this.#array.length;
  }

  get(index: number): E {
    return canonical(this.#array[checkIndex(index, this.#array.length, ArrayIndexOutOfBoundsException)]);
  }

  override set(index: number, element: E): E {
    const old = this.get(index);
    this.#array[index] = canonical(element);
    return old;
  }

  override iterator(): Iterator<E> {
    return new ViewIterator(this.#array);
  }
}
