// The channels of the queues in which a putter can wait for a taker.
import type { Iterator } from '../../java/util/Iterator.js';
import { checkInterrupt } from '../threads/context.js';
import { labelOf } from '../threads/deadlock.js';
import { WaitQueue, type Waiter } from '../threads/WaitQueue.js';
import { ChainIterator } from './chain-traversal.js';
import type { Link } from './Chain.js';
import { LiveChain, LiveQueueChain } from './chains.js';
import { Channel, UNBOUNDED } from './Channel.js';

/** What the two have in common. Observed: a timed call that need not wait succeeds in spite of an interrupt. */
abstract class MeetingChannel<E> extends Channel<E> {
  override pollWithin(nanos: number): E | Promise<E | null> {
    return this.poll() ?? super.pollWithin(nanos);
  }

  /** Observed: here an element that `add` refuses by throwing has left the queue. */
  override drain(add: (element: E) => void, limit: number): number {
    let count = 0;
    for (; count < limit; count++) {
      const element = this.poll();
      if (element === null) break;
      add(element);
    }
    return count;
  }
}

/** For SynchronousQueue, whose store stays empty. Observed: unless it is fair, it serves the newest waiter first. */
export class SynchronousChannel<E> extends MeetingChannel<E> {
  readonly #fair: boolean;

  constructor(fair: boolean) {
    super(new LiveChain(), 0);
    this.#fair = fair;
  }

  override handOver(element: E): boolean {
    const taker = this.#fair ? this.takers.first : this.takers.last;
    if (taker) this.takers.wake(taker, element);
    return taker !== null;
  }

  override poll(): E | null {
    const putter = this.#fair ? this.putters.first : this.putters.last;
    if (!putter) return null;
    this.putters.wake(putter, putter.timer ? true : undefined);
    return putter.item.element;
  }

  override offerWithin(element: E, nanos: number): boolean | Promise<boolean> {
    return this.handOver(element) || super.offerWithin(element, nanos);
  }
}

/** Those who wait until their link leaves the chain. One that gives up takes its link along. */
class Senders<E> extends WaitQueue<Link<E>, true | undefined> {
  readonly byLink = new Map<Link<E>, Waiter<Link<E>>>();
  readonly chain: TransferChain<E> = new TransferChain(this);

  protected override afterLeaving({ item }: Waiter<Link<E>>): void {
    this.byLink.delete(item);
    this.chain.discard(item);
  }
}

/** A chain that wakes the sender of a link, however that link leaves. */
class TransferChain<E> extends LiveQueueChain<E> {
  constructor(readonly senders: Senders<E>) {
    super();
  }

  override iterator(): Iterator<E> {
    return new ChainIterator(this, false, 'late');
  }

  override unlink(link: Link<E>): void {
    super.unlink(link);
    const sender = this.senders.first && this.senders.byLink.get(link);
    if (!sender) return;
    this.senders.byLink.delete(link);
    this.senders.wake(sender, sender.timer ? true : undefined);
  }
}

/** For LinkedTransferQueue. */
export class TransferChannel<E> extends MeetingChannel<E> {
  readonly #senders: Senders<E>;

  constructor() {
    const senders = new Senders<E>(null, { describe: () => `a taker at ${labelOf(this.takers.blocker!)}` });
    super(senders.chain, UNBOUNDED);
    this.#senders = senders;
  }

  transfer(element: E): Promise<void> | undefined {
    checkInterrupt();
    return this.handOver(element) ? undefined : (this.#send(element, Infinity) as Promise<void>);
  }

  transferWithin(element: E, nanos: number): boolean | Promise<boolean> {
    if (this.handOver(element)) return true;
    checkInterrupt();
    return nanos > 0 && (this.#send(element, nanos) as Promise<boolean>);
  }

  #send(element: E, nanos: number): Promise<unknown> {
    const senders = this.#senders;
    senders.chain.push(element);
    const link = senders.chain.last!;
    const received = senders.waitFor(nanos, link, false);
    senders.byLink.set(link, senders.last!);
    return received;
  }
}
