// The sets of no element and of one. As in Java, a write that has nothing to do mostly succeeds.
import { AbstractSet } from '../../java/util/AbstractSet.js';
import type { Iterator } from '../../java/util/Iterator.js';
import type { Spliterator } from '../../java/util/Spliterator.js';
import { declareClass } from '../classes.js';
import { unsupported } from '../iteration.js';
import { emptyIterator, emptySpliterator, SingletonIterator, singletonSpliterator } from './tiny-iterators.js';

export class EmptySet extends AbstractSet<never> {
  static {
    declareClass(this, 'java.util.Collections$EmptySet', 'Serializable');
  }

  size(): number {
    return 0;
  }

  iterator(): Iterator<never> {
    return emptyIterator();
  }

  override spliterator(): Spliterator<never> {
    return emptySpliterator();
  }
}

export class SingletonSet<E> extends AbstractSet<E> {
  static {
    declareClass(this, 'java.util.Collections$SingletonSet', 'Serializable');
  }

  readonly #element: E;

  constructor(element: E) {
    super();
    this.#element = element;
  }

  size(): number {
    return 1;
  }

  iterator(): Iterator<E> {
    return new SingletonIterator(this.#element);
  }

  override spliterator(): Spliterator<E> {
    return singletonSpliterator(this.#element);
  }

  override removeIf(): boolean {
    return unsupported();
  }
}
