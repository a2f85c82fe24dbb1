import { toFunction } from '../../internal/arguments.js';
import { hasMethod } from '../../internal/classes.js';
import { UnsupportedOperationException } from '../lang/UnsupportedOperationException.js';
import type { Consumer } from './function/Consumer.js';

/**
 * Java's iterator. Where Java says `implements Iterator`, extend this class and supply `hasNext` and `next`: it holds
 * the default methods. `instanceof Iterator` holds for any object with those two.
 */
export abstract class Iterator<E> {
  /** Whether {@link next} has an element to give. */
  abstract hasNext(): boolean;

  /**
   * Moves on, and returns the element passed.
   * @throws NoSuchElementException at the end.
   */
  abstract next(): E;

  /**
   * Takes the element that was returned last out of the source.
   * @throws UnsupportedOperationException if this iterator only reads.
   * @throws IllegalStateException if there is no such element, or it was removed already.
   */
  remove(): void {
    throw new UnsupportedOperationException('remove');
  }

  /** Gives each element that is left to `action`. */
  forEachRemaining(action: Consumer<E>): void {
    const accept = toFunction(action, 'accept');
    while (this.hasNext()) accept(this.next());
  }

  /** Supports `instanceof`. */
  static [Symbol.hasInstance](value: unknown): boolean {
    if (this === Iterator) return hasMethod(value, 'hasNext') && hasMethod(value, 'next');
    return Function.prototype[Symbol.hasInstance].call(this, value);
  }
}
