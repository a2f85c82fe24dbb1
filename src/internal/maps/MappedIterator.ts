import { Iterator } from '../../java/util/Iterator.js';
import { removeCurrent, type MinimalIterator } from '../iteration.js';

/** Shows each element of another iterator through a function, and removes through that iterator. */
export class MappedIterator<S, E> extends Iterator<E> {
  readonly #source: MinimalIterator<S>;
  readonly #show: (element: S) => E;

  constructor(source: MinimalIterator<S>, show: (element: S) => E) {
    super();
    this.#source = source;
    this.#show = show;
  }

  hasNext(): boolean {
    return this.#source.hasNext();
  }

  next(): E {
    return this.#show(this.#source.next());
  }

  override remove(): void {
    removeCurrent(this.#source);
  }
}
