// The spliterator of a LinkedList. Unlike an iterator, it hands out an element first and looks for a change afterwards.
import type { Consumer } from '../../java/util/function/Consumer.js';
import type { Spliterator } from '../../java/util/Spliterator.js';
import { toFunction } from '../arguments.js';
import { ORDERED, SIZED, SUBSIZED } from '../characteristics.js';
import { ArraySpliterator, SpliteratorBase } from '../spliterators.js';
import type { Chain, Link } from './Chain.js';
import { checkUnchanged } from './fail-fast.js';

const BATCH_STEP = 1024;

export class ChainSpliterator<E> extends SpliteratorBase<E> {
  readonly #chain: Chain<E>;
  #next: Link<E>;
  /** Negative until the first use. */
  #left = -1;
  #expected = 0;
  #batchSize = 0;

  constructor(chain: Chain<E>) {
    super(ORDERED | SIZED | SUBSIZED);
    this.#chain = chain;
    this.#next = chain.end;
  }

  estimateSize(): number {
    if (this.#left < 0) {
      this.#left = this.#chain.size;
      this.#next = this.#chain.end.next;
      this.#expected = this.#chain.modCount;
    }
    return this.#left;
  }

  #hasNext(): boolean {
    return this.estimateSize() > 0 && this.#next !== this.#chain.end;
  }

  #take(): E {
    const { element, next } = this.#next;
    this.#next = next;
    this.#left--;
    return element;
  }

  tryAdvance(action: Consumer<E>): boolean {
    const accept = toFunction(action, 'accept');
    if (!this.#hasNext()) return false;
    accept(this.#take());
    checkUnchanged(this.#chain, this.#expected);
    return true;
  }

  override forEachRemaining(action: Consumer<E>): void {
    const accept = toFunction(action, 'accept');
    if (this.#hasNext()) {
      try {
        while (this.#hasNext()) accept(this.#take());
      } finally {
        this.#left = 0;
      }
    }
    checkUnchanged(this.#chain, this.#expected);
  }

  trySplit(): Spliterator<E> | null {
    if (this.estimateSize() <= 1 || !this.#hasNext()) return null;
    const batch: E[] = [];
    while (batch.length < this.#batchSize + BATCH_STEP && this.#hasNext()) batch.push(this.#take());
    this.#batchSize = batch.length;
    return new ArraySpliterator(batch, 0, batch.length, ORDERED);
  }
}
