import type { Consumer } from '../../java/util/function/Consumer.js';
import { Iterator } from '../../java/util/Iterator.js';
import { NoSuchElementException } from '../../java/util/NoSuchElementException.js';
import type { Spliterator } from '../../java/util/Spliterator.js';
import { toFunction } from '../arguments.js';

/** An iterator over a spliterator. It serves as each of the three primitive iterators too. */
export class SpliteratorIterator<T> extends Iterator<T> {
  readonly #source: Spliterator<T>;
  /** The element that `hasNext` has fetched, if any. */
  readonly #ahead: T[] = [];

  constructor(source: Spliterator<T>) {
    super();
    this.#source = source;
  }

  hasNext(): boolean {
    if (!this.#ahead.length) this.#source.tryAdvance((element) => this.#ahead.push(element));
    return this.#ahead.length > 0;
  }

  next(): T {
    if (!this.hasNext()) throw new NoSuchElementException();
    return this.#ahead.pop()!;
  }

  nextInt(): T {
    return this.next();
  }

  nextLong(): T {
    return this.next();
  }

  nextDouble(): T {
    return this.next();
  }

  override forEachRemaining(action: Consumer<T>): void {
    const accept = toFunction(action, 'accept');
    if (this.#ahead.length) accept(this.next());
    this.#source.forEachRemaining(accept);
  }
}
