// The waiting of a DelayQueue. While there are both takers and elements, one timer stands for the head. It counts as a
// daemon's, so it keeps the process alive just while a non-daemon thread waits.
import { ClassCastException } from '../../java/lang/ClassCastException.js';
import type { Delayed } from '../../java/util/concurrent/Delayed.js';
import { TimeUnit } from '../../java/util/concurrent/TimeUnit.js';
import { classNameOf, hasMethod } from '../classes.js';
import { Timer, type KeepAlive } from '../threads/timers.js';
import { Channel, UNBOUNDED } from './Channel.js';
import { DelayStore } from './HeapStore.js';

/** Lets an element be taken once it is due. */
export class DelayChannel<E extends Delayed> extends Channel<E> {
  #timer: Timer | null = null;

  constructor(store = new DelayStore<E>()) {
    super(store, UNBOUNDED);
    this.store.onRemoval = this.takers.onLeaving = () => this.#serve();
  }

  #nanosToHead(): number {
    const head = this.store.peek();
    return head ? Number(head.getDelay(TimeUnit.NANOSECONDS)) : Infinity;
  }

  /** Gives the takers what is due, and sets the timer for the rest. What an element throws goes to the first taker. */
  #serve(): void {
    const { takers, store } = this;
    this.#timer?.cancel();
    this.#timer = null;
    while (takers.first && store.size > 0 && !this.#timer) {
      try {
        const nanos = this.#nanosToHead();
        if (nanos > 0) this.#timer = new Timer(nanos, this.keepAlive(), () => this.#serve());
        else takers.wake(takers.first, store.shift());
      } catch (thrown) {
        takers.fail(takers.first!, thrown);
      }
    }
  }

  /** The right of the head's timer to keep the process alive. */
  protected keepAlive(): KeepAlive {
    return 'daemon';
  }

  protected override hasReady(): boolean {
    return !(this.#nanosToHead() > 0);
  }

  override offer(element: E): boolean {
    if (!hasMethod(element, 'getDelay') || !hasMethod(element, 'compareTo')) {
      throw new ClassCastException(`${classNameOf(element)} is not Delayed: it needs getDelay and compareTo`);
    }
    this.store.push(element);
    if (this.store.peek() === element) this.#serve();
    return true;
  }

  override poll(): E | null {
    if (!this.hasReady()) return null;
    const head = this.store.shift();
    this.#serve();
    return head;
  }

  override admit(): void {
    this.#serve();
  }

  override take(): E | Promise<E> {
    const taken = super.take();
    if (!this.#timer) this.#serve();
    return taken;
  }

  override pollWithin(nanos: number): E | Promise<E | null> {
    const taken = super.pollWithin(nanos);
    if (!this.#timer) this.#serve();
    return taken;
  }
}
