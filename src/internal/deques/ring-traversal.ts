// The iterators and the spliterator of ArrayDeque. Ring.ts says which changes they notice.
import { ConcurrentModificationException } from '../../java/util/ConcurrentModificationException.js';
import type { Consumer } from '../../java/util/function/Consumer.js';
import { Iterator } from '../../java/util/Iterator.js';
import { NoSuchElementException } from '../../java/util/NoSuchElementException.js';
import type { Spliterator } from '../../java/util/Spliterator.js';
import { toFunction } from '../arguments.js';
import { NONNULL, ORDERED, SIZED, SUBSIZED } from '../characteristics.js';
import { SpliteratorBase } from '../spliterators.js';
import { IllegalStateException } from '../throwables.js';
import type { Ring } from './Ring.js';

export class RingIterator<E> extends Iterator<E> {
  readonly #ring: Ring<E>;
  readonly #descending: boolean;
  #cursor: number;
  #left: number;
  /** The slot of the element that was returned last, or -1 if it may not be removed. */
  #current = -1;

  constructor(ring: Ring<E>, direction: 'ascending' | 'descending') {
    super();
    this.#ring = ring;
    this.#descending = direction === 'descending';
    this.#cursor = this.#descending ? ring.before(ring.tail) : ring.head;
    this.#left = ring.size();
  }

  #beyond(slot: number): number {
    return this.#descending ? this.#ring.before(slot) : this.#ring.after(slot);
  }

  hasNext(): boolean {
    return this.#left > 0;
  }

  next(): E {
    if (this.#left <= 0) throw new NoSuchElementException();
    const element = this.#ring.expectAt(this.#cursor);
    this.#current = this.#cursor;
    this.#cursor = this.#beyond(this.#cursor);
    this.#left--;
    return element;
  }

  override remove(): void {
    if (this.#current < 0) throw new IllegalStateException();
    const moved = this.#ring.delete(this.#current);
    if (moved === 'back' && !this.#descending) this.#cursor = this.#ring.before(this.#cursor);
    if (moved === 'front' && this.#descending) this.#cursor = this.#ring.after(this.#cursor);
    this.#current = -1;
  }

  override forEachRemaining(action: Consumer<E>): void {
    const accept = toFunction(action, 'accept');
    const ring = this.#ring;
    const left = this.#left;
    if (left <= 0) return;
    this.#left = 0;
    const farEnd = (): number => (this.#descending ? ring.head : ring.tail);
    const end = farEnd();
    const found = this.#descending ? ring.distance(end, this.#cursor) + 1 : ring.distance(this.#cursor, end);
    if (ring.at(this.#cursor) === null || found !== left) throw new ConcurrentModificationException();
    const slots = [this.#cursor];
    while (slots.length < left) slots.push(this.#beyond(slots[slots.length - 1]));
    const read = ring.reader();
    for (const slot of slots) accept(read(slot));
    if (farEnd() !== end) throw new ConcurrentModificationException();
    this.#current = slots[left - 1];
  }
}

export class RingSpliterator<E> extends SpliteratorBase<E> {
  readonly #ring: Ring<E>;
  #from = 0;
  /** Negative until the first use. */
  #to = -1;

  constructor(ring: Ring<E>) {
    super(NONNULL | ORDERED | SIZED | SUBSIZED);
    this.#ring = ring;
  }

  estimateSize(): number {
    if (this.#to < 0) [this.#from, this.#to] = [this.#ring.head, this.#ring.tail];
    return this.#ring.distance(this.#from, this.#to);
  }

  tryAdvance(action: Consumer<E>): boolean {
    const accept = toFunction(action, 'accept');
    if (this.estimateSize() === 0) return false;
    const element = this.#ring.expectAt(this.#from);
    this.#from = this.#ring.after(this.#from);
    accept(element);
    return true;
  }

  override forEachRemaining(action: Consumer<E>): void {
    const accept = toFunction(action, 'accept');
    if (this.estimateSize() === 0) return;
    const [ring, from, to] = [this.#ring, this.#from, this.#to];
    this.#from = to;
    ring.expectAt(from);
    ring.expectAt(ring.before(to));
    ring.walk(from, to, (element) => accept(element));
  }

  trySplit(): Spliterator<E> | null {
    const half = this.estimateSize() >> 1;
    if (half === 0) return null;
    const front = new RingSpliterator(this.#ring);
    front.#from = this.#from;
    front.#to = this.#from = this.#ring.ahead(this.#from, half);
    return front;
  }
}
