// The waiting of a blocking queue, around its store. Takers wait only while nothing can be taken, and putters only
// while there is no room. So an element goes straight to a waiting taker without entering the store, and whoever makes
// room stores a waiting putter's element for it.
import { checkInterrupt } from '../threads/context.js';
import { labelOf } from '../threads/deadlock.js';
import { WaitQueue, type Waiter } from '../threads/WaitQueue.js';
import type { Store } from './Store.js';

/** The capacity of a queue that has no bound. */
export const UNBOUNDED = 0x7fffffff;

/** What a putter brings. */
export interface Parcel<E> {
  readonly element: E;
  /** The store's way in, if that is not `push`. */
  readonly insert?: (element: E) => void;
}

/** Those who wait for an element. */
class Takers<E> extends WaitQueue<null, E | null> {
  /** Called when one has left without an element. */
  onLeaving: (() => void) | null = null;

  protected override afterLeaving(): void {
    this.onLeaving?.();
  }

  /** Ends a wait with null, if it has not ended. */
  dismiss(taker: Waiter<null>): void {
    if (taker.queue) this.expire(taker, null);
  }
}

/** The takers and putters of one queue. */
export class Channel<E> {
  readonly takers = new Takers<E>(this, { describe: (queue) => `an element of ${labelOf(queue)}` });
  /** A timed putter is woken with true, and any other with nothing. */
  readonly putters = new WaitQueue<Parcel<E>, true | undefined>(this, {
    describe: (queue) => `room in ${labelOf(queue)}`,
  });

  constructor(
    readonly store: Store<E>,
    readonly capacity: number,
  ) {
    if (capacity !== UNBOUNDED) store.onRemoval = () => this.admit();
  }

  /** Names the public object that threads wait for. */
  serve(queue: object): void {
    this.takers.blocker = this.putters.blocker = queue;
  }

  /** Gives `element` to a waiting taker. Returns whether there was one. */
  handOver(element: E): boolean {
    const taker = this.takers.first;
    if (taker) this.takers.wake(taker, element);
    return taker !== null;
  }

  offer(element: E, insert?: (element: E) => void): boolean {
    if (this.handOver(element)) return true;
    if (this.store.size >= this.capacity) return false;
    if (insert) insert(element);
    else this.store.push(element);
    return true;
  }

  poll(): E | null {
    const element = this.store.shift();
    if (this.putters.first) this.admit();
    return element;
  }

  /** Lets in as many putters as there is room for. */
  admit(): void {
    for (let putter = this.putters.first; putter; putter = this.putters.first) {
      if (!this.offer(putter.item.element, putter.item.insert)) return;
      this.putters.wake(putter, putter.timer ? true : undefined);
    }
  }

  put(element: E): Promise<void> | undefined {
    checkInterrupt();
    return this.putUnchecked(element);
  }

  /** Heeds an interrupt only if it has to wait. */
  putUnchecked(element: E, insert?: (element: E) => void): Promise<void> | undefined {
    return this.offer(element, insert) ? undefined : (this.putters.wait({ element, insert }) as Promise<void>);
  }

  offerWithin(element: E, nanos: number, insert?: (element: E) => void): boolean | Promise<boolean> {
    checkInterrupt();
    return this.offer(element, insert) || (this.putters.waitFor(nanos, { element, insert }, false) as Promise<boolean>);
  }

  take(): E | Promise<E> {
    checkInterrupt();
    return this.takeUnchecked();
  }

  /** Heeds an interrupt only if it has to wait. */
  takeUnchecked(): E | Promise<E> {
    return this.poll() ?? (this.takers.wait(null) as Promise<E>);
  }

  pollWithin(nanos: number): E | Promise<E | null> {
    checkInterrupt();
    return this.poll() ?? this.takers.waitFor(nanos, null, null);
  }

  /** Moves at most `limit` elements to `add`. One that `add` refuses by throwing stays in the queue. */
  drain(add: (element: E) => void, limit: number): number {
    const most = Math.min(limit, this.store.size);
    let count = 0;
    try {
      for (; count < most && this.hasReady(); count++) {
        add(this.store.peek()!);
        this.store.shift();
      }
    } finally {
      this.admit();
    }
    return count;
  }

  /** Whether the head of the store may be taken. */
  protected hasReady(): boolean {
    return this.store.size > 0;
  }
}
