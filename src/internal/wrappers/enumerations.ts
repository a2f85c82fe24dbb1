import { Enumeration } from '../../java/util/Enumeration.js';
import type { Iterator } from '../../java/util/Iterator.js';
import { elementsOf, isCollection, type CollectionLike } from '../collection-arguments.js';
import type { MinimalIterator } from '../iteration.js';
import { ImmutableList } from '../lists/ImmutableList.js';
import { emptyIterator } from './tiny-iterators.js';

/** An iterator under Enumeration's names. */
class IteratorEnumeration<E> extends Enumeration<E> {
  readonly #source: MinimalIterator<E>;

  constructor(source: MinimalIterator<E>) {
    super();
    this.#source = source;
  }

  hasMoreElements(): boolean {
    return this.#source.hasNext();
  }

  nextElement(): E {
    return this.#source.next();
  }
}

export class EmptyEnumeration extends IteratorEnumeration<never> {
  constructor() {
    super(emptyIterator());
  }

  override asIterator(): Iterator<never> {
    return emptyIterator();
  }
}

/** Follows a Java collection live, and a JavaScript one as it stands now. */
export function enumerationOf<E>(source: CollectionLike<E>): Enumeration<E> {
  const collection = isCollection<E>(source) ? source : new ImmutableList(elementsOf(source), { nulls: true });
  return new IteratorEnumeration(collection.iterator());
}
