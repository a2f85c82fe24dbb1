// The weakly consistent iterator and spliterator of a Chain.
import { IllegalStateException } from '../../java/lang/IllegalStateException.js';
import type { Consumer } from '../../java/util/function/Consumer.js';
import { Iterator } from '../../java/util/Iterator.js';
import { NoSuchElementException } from '../../java/util/NoSuchElementException.js';
import type { Spliterator } from '../../java/util/Spliterator.js';
import { toFunction } from '../arguments.js';
import { CONCURRENT, NONNULL, ORDERED } from '../characteristics.js';
import { ArraySpliterator, SpliteratorBase, UNKNOWN_SIZE } from '../spliterators.js';
import type { Chain, Link } from './Chain.js';

/** Reads one element ahead, so that what `hasNext` promised is given even if it has left the queue. */
export class ChainIterator<E> extends Iterator<E> {
  readonly #chain: Chain<E>;
  readonly #backward: boolean;
  readonly #batchSize: number | 'late';
  #ahead: Link<E> | null = null;
  #promised: E | null = null;
  #returned: Link<E> | null = null;

  /**
   * With a `batchSize`, `forEachRemaining` reads that many elements at a time, and uses the iterator up at once. With
   * `'late'` it moves on only after each callback, and leaves what `remove` refers to alone unless it gets to the end.
   */
  constructor(chain: Chain<E>, backward: boolean, batchSize: number | 'late' = 0) {
    super();
    this.#chain = chain;
    this.#backward = backward;
    this.#batchSize = batchSize;
    this.#moveTo(chain.start(backward));
  }

  #moveTo(link: Link<E> | null): void {
    this.#ahead = link;
    this.#promised = link && link.item;
  }

  hasNext(): boolean {
    return this.#ahead !== null;
  }

  next(): E {
    if (!this.#ahead) throw new NoSuchElementException();
    const element = this.#promised!;
    this.#returned = this.#ahead;
    this.#moveTo(this.#chain.after(this.#ahead, this.#backward));
    return element;
  }

  override remove(): void {
    const link = this.#returned;
    if (!link) throw new IllegalStateException();
    this.#returned = null;
    this.#chain.discard(link);
  }

  override forEachRemaining(action: Consumer<E>): void {
    if (this.#batchSize === 0) return super.forEachRemaining(action);
    const accept = toFunction(action, 'accept');
    let link = this.#ahead;
    if (!link) return;
    if (this.#batchSize === 'late') {
      for (; this.#ahead; this.#moveTo(this.#chain.after(link, this.#backward))) {
        link = this.#ahead;
        accept(this.#promised!);
      }
      this.#returned = link;
      return;
    }
    let batch: E[] = [this.#promised!];
    this.#returned = link;
    this.#moveTo(null);
    link = this.#backward ? link.previous : link.next;
    // Observed: no batch is longer than what there was at the start, and a full one looks no further.
    let room = 1;
    for (let ahead = this.#chain.seek(link, this.#backward); ahead && room < this.#batchSize; room++)
      ahead = this.#chain.after(ahead, this.#backward);
    for (; link || batch.length > 0; batch = []) {
      for (; link && batch.length < room; link = this.#chain.step(link, this.#backward)) {
        if (link.item === null) continue;
        batch.push(link.item);
        this.#returned = link;
      }
      for (const element of batch) accept(element);
    }
  }
}

/** Starts at the front when it is first used, and splits off batches of 1, 2, 3… elements. */
export class ChainSpliterator<E> extends SpliteratorBase<E> {
  readonly #chain: Chain<E>;
  #estimate: number;
  /** Undefined before the start, and null at the end. */
  #position: Link<E> | null | undefined;
  #batchSize = 0;

  constructor(chain: Chain<E>, estimate: number) {
    super(ORDERED | NONNULL | CONCURRENT);
    this.#chain = chain;
    this.#estimate = estimate;
  }

  #current(): Link<E> | null {
    return this.#position === undefined ? this.#chain.start() : this.#position;
  }

  #read(count: number): E[] {
    const elements: E[] = [];
    let link = this.#current();
    for (; link && elements.length < count; link = this.#chain.step(link)) {
      if (link.item !== null) elements.push(link.item);
    }
    this.#position = link;
    return elements;
  }

  tryAdvance(action: Consumer<E>): boolean {
    const accept = toFunction(action, 'accept');
    const elements = this.#read(1);
    if (elements.length > 0) accept(elements[0]);
    return elements.length > 0;
  }

  override forEachRemaining(action: Consumer<E>): void {
    const accept = toFunction(action, 'accept');
    const start = this.#current();
    this.#position = null;
    this.#chain.forEachFrom(start, accept);
  }

  trySplit(): Spliterator<E> | null {
    const isCounted = this.#estimate !== UNKNOWN_SIZE;
    // Observed: a queue that gives no estimate fixes its starting point here, even if it does not split.
    if (!isCounted) this.#position = this.#current();
    if (!this.#current()?.next) return null;
    const batch = this.#read(++this.#batchSize);
    if (isCounted) this.#estimate = this.#position ? Math.max(this.#estimate - batch.length, 0) : 0;
    return batch.length > 0 ? new ArraySpliterator(batch, 0, batch.length, this.characteristics()) : null;
  }

  estimateSize(): number {
    return this.#estimate;
  }
}
