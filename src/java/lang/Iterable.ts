import { hasMethod, interfaceValue, type InterfaceValue } from '../../internal/classes.js';
import type { Consumer } from '../util/function/Consumer.js';
import type { Iterator } from '../util/Iterator.js';
import type { Spliterator } from '../util/Spliterator.js';

/** A source of elements, for Java's iterator and for `for…of`. */
export interface Iterable<T> {
  /** Java's iterator, with `hasNext` and `next`. */
  iterator(): Iterator<T>;
  /** Gives each element to `action`, in order. */
  forEach(action: Consumer<T>): void;
  /** A spliterator over the elements. */
  spliterator(): Spliterator<T>;
  /** JavaScript's iterator. It meets changes to the source as {@link iterator} does. */
  [Symbol.iterator](): IterableIterator<T>;
}

/** Supports `instanceof`, which holds for any object with an `iterator` method. */
export const Iterable: InterfaceValue<Iterable<unknown>> = interfaceValue('Iterable', (value) =>
  hasMethod(value, 'iterator'),
);
