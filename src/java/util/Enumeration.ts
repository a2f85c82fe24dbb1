import { hasMethod } from '../../internal/classes.js';
import { Iterator } from './Iterator.js';

class EnumerationIterator<E> extends Iterator<E> {
  readonly #source: Enumeration<E>;

  constructor(source: Enumeration<E>) {
    super();
    this.#source = source;
  }

  hasNext(): boolean {
    return this.#source.hasMoreElements();
  }

  next(): E {
    return this.#source.nextElement();
  }
}

/**
 * Java's older iterator. Where Java says `implements Enumeration`, extend this class and supply `hasMoreElements` and
 * `nextElement`. `instanceof Enumeration` holds for any object with those two.
 */
export abstract class Enumeration<E> {
  /** Whether {@link nextElement} has an element to give. */
  abstract hasMoreElements(): boolean;

  /**
   * Moves on, and returns the element passed.
   * @throws NoSuchElementException at the end.
   */
  abstract nextElement(): E;

  /** An iterator that draws the remaining elements from this enumeration. It cannot remove. */
  asIterator(): Iterator<E> {
    return new EnumerationIterator(this);
  }

  /** Supports `instanceof`. */
  static [Symbol.hasInstance](value: unknown): boolean {
    if (this === Enumeration) return hasMethod(value, 'hasMoreElements') && hasMethod(value, 'nextElement');
    return Function.prototype[Symbol.hasInstance].call(this, value);
  }
}
