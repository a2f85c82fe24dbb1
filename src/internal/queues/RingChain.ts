// The store of ArrayBlockingQueue. It is a chain, so that iterators need no register, but it knows which slot of Java's
// ring each element would be in, because a callback that writes to the queue can tell. All of that is only observed.
import { IllegalStateException } from '../../java/lang/IllegalStateException.js';
import type { Consumer } from '../../java/util/function/Consumer.js';
import { Iterator } from '../../java/util/Iterator.js';
import { NoSuchElementException } from '../../java/util/NoSuchElementException.js';
import type { Spliterator } from '../../java/util/Spliterator.js';
import { toFunction } from '../arguments.js';
import { CONCURRENT, NONNULL, ORDERED } from '../characteristics.js';
import { IteratorSpliterator } from '../spliterators.js';
import { Chain, type Link } from './Chain.js';

/** A chain that counts its slots. */
export class RingChain<E> extends Chain<E> {
  /** How often it has become empty, which ends every iterator. */
  emptyings = 0;
  #headSlot = 0;
  #changes = 0;

  constructor(readonly capacity: number) {
    super();
  }

  override push(element: E): void {
    super.push(element);
    this.#changes++;
  }

  override unlink(link: Link<E>): void {
    if (link === this.first && ++this.#headSlot === this.capacity) this.#headSlot = 0;
    super.unlink(link);
    this.#changes++;
    if (this.size === 0) this.emptyings++;
  }

  /** The slot of a link that holds an element. O(n), but O(1) for the last. */
  slotOf(link: Link<E>): number {
    let index = this.size - 1;
    for (let later = link.next; later; later = later.next) index--;
    return (this.#headSlot + index) % this.capacity;
  }

  /** The link in a slot, if there is one. O(n). */
  inSlot(slot: number): Link<E> | null {
    let link = this.first;
    for (let index = (slot - this.#headSlot + this.capacity) % this.capacity; link && index > 0; index--) {
      link = link.next;
    }
    return link;
  }

  /** Visits the slots that are in use now. One that a callback has emptied meanwhile is visited with null. */
  #eachSlot(visit: (element: E, link: Link<E> | null) => void, start = this.first): void {
    const { size } = this;
    const headSlot = this.#headSlot;
    let link = start;
    const skipped = start === this.first ? 0 : (this.slotOf(start!) - headSlot + this.capacity) % this.capacity;
    for (let index = skipped; index < size; index++) {
      const changes = this.#changes;
      visit((link && link.item) as E, link);
      link = link && changes === this.#changes ? link.next : this.inSlot((headSlot + index + 1) % this.capacity);
    }
  }

  override forEachFrom(start: Link<E> | null, accept: (element: E) => void): void {
    this.#eachSlot((element) => accept(element), start);
  }

  removeIf(test: (element: E) => boolean): boolean {
    const unwanted: Link<E>[] = [];
    this.#eachSlot((element, link) => {
      if (test(element) && link) unwanted.push(link);
    });
    const headSlot = this.#headSlot;
    for (const link of unwanted) if (link.item !== null) this.unlink(link);
    this.#headSlot = headSlot;
    this.onRemoval?.();
    return unwanted.length > 0;
  }

  iterator(): Iterator<E> {
    return new RingIterator(this);
  }

  spliterator(): Spliterator<E> {
    const source = { iterator: () => this.iterator(), size: () => this.size };
    return new IteratorSpliterator(source, ORDERED | NONNULL | CONCURRENT);
  }
}

/** Reads one element ahead, and has by then chosen the one after it. So it ends once it has seen the last. */
class RingIterator<E> extends Iterator<E> {
  readonly #ring: RingChain<E>;
  readonly #emptyings: number;
  #ahead: Link<E> | null = null;
  #promised: E | null = null;
  #following: Link<E> | null = null;
  #returned: Link<E> | null = null;
  /** Where the last element stood when `hasNext` said no. From then on, `remove` goes by this alone. */
  #left: { readonly slot: number; readonly item: E } | undefined;

  constructor(ring: RingChain<E>) {
    super();
    this.#ring = ring;
    this.#emptyings = ring.emptyings;
    this.#moveTo(ring.first);
  }

  #moveTo(link: Link<E> | null): void {
    this.#ahead = link;
    this.#promised = link && link.item;
    this.#following = link && link.next;
  }

  hasNext(): boolean {
    const last = this.#returned;
    if (!this.#ahead && last && last.item !== null) this.#left ??= { slot: this.#ring.slotOf(last), item: last.item };
    return this.#ahead !== null;
  }

  next(): E {
    if (!this.#ahead) throw new NoSuchElementException();
    const element = this.#promised!;
    this.#returned = this.#ahead;
    this.#moveTo(this.#emptyings === this.#ring.emptyings ? this.#ring.seek(this.#following) : null);
    return element;
  }

  /** Observed: this ends the iterator, also if `action` throws, and leaves it nothing to remove. */
  override forEachRemaining(action: Consumer<E>): void {
    const accept = toFunction(action, 'accept');
    try {
      if (!this.#ahead) return;
      accept(this.#promised!);
      const isCurrent = this.#emptyings === this.#ring.emptyings;
      const following = isCurrent ? this.#ring.seek(this.#following) : null;
      if (following) this.#ring.forEachFrom(following, accept);
    } finally {
      this.#moveTo(null);
      this.#returned = null;
    }
  }

  override remove(): void {
    if (!this.#returned) throw new IllegalStateException();
    const left = this.#left;
    const link = left ? this.#ring.inSlot(left.slot) : this.#returned;
    this.#returned = null;
    if (link && (!left || Object.is(link.item, left.item))) this.#ring.discard(link);
  }
}
