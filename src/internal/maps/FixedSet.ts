// The set behind `Set.of` and `Set.copyOf`. The JDK's order changes with each run; this one keeps the order given.
import { IllegalArgumentException } from '../../java/lang/IllegalArgumentException.js';
import { AbstractSet } from '../../java/util/AbstractSet.js';
import { Iterator } from '../../java/util/Iterator.js';
import { NoSuchElementException } from '../../java/util/NoSuchElementException.js';
import { implement } from '../classes.js';
import { unsupported } from '../iteration.js';
import { textOf } from '../text.js';
import { KeyList } from './KeyList.js';

/** Reads an array that does not change. */
export class FixedIterator<E> extends Iterator<E> {
  readonly #elements: readonly E[];
  #index = 0;

  constructor(elements: readonly E[]) {
    super();
    this.#elements = elements;
  }

  hasNext(): boolean {
    return this.#index < this.#elements.length;
  }

  next(): E {
    if (!this.hasNext()) throw new NoSuchElementException();
    return this.#elements[this.#index++];
  }
}

/** A set that refuses every write, also one that would change nothing, and refuses to look for null. */
export class FixedSet<E> extends AbstractSet<E> {
  static {
    implement(this, 'Serializable');
  }

  readonly #elements = new KeyList<E>();

  constructor(elements: readonly E[], duplicates: 'refuse' | 'drop') {
    super();
    for (const element of elements) {
      if (!this.#elements.add(element) && duplicates === 'refuse')
        throw new IllegalArgumentException(`duplicate element: ${textOf(element)}`);
    }
  }

  iterator(): Iterator<E> {
    return new FixedIterator(this.#elements.keys);
  }

  size(): number {
    return this.#elements.keys.length;
  }

  override contains(element: unknown): boolean {
    return this.#elements.indexOf(element) >= 0;
  }

  override addAll(): never {
    return unsupported();
  }

  override remove(): never {
    return unsupported();
  }

  override removeAll(): never {
    return unsupported();
  }

  override retainAll(): never {
    return unsupported();
  }

  override removeIf(): never {
    return unsupported();
  }

  override clear(): never {
    return unsupported();
  }
}
