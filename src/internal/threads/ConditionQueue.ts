// Waiting with a lock given up. A signal, a timeout and an interrupt all do the same thing: they move the waiter to the
// lock's gate. Its promise settles only when that admits it, so the lock is held again however the wait ends.
import { InterruptedException } from '../../java/lang/InterruptedException.js';
import type { Gate } from './Gate.js';
import { WaitQueue, type QueueOptions, type Waiter } from './WaitQueue.js';

/** What a condition needs of its lock. */
export interface ConditionHost<Item> {
  /** Where waiters queue to get the lock back. */
  readonly gate: Gate<Item>;
  /** Throws IllegalMonitorStateException unless the running code holds the lock exclusively. */
  checkHeld(): void;
  /** Gives the lock up entirely and lets others in. Returns what to bring to the gate to get as much back. */
  releaseAll(): Item;
}

/** The threads that wait on one condition or monitor. The caller checks that the lock is held. */
export class ConditionQueue<Item> extends WaitQueue<Item, unknown> {
  /** How to tell each waiter that its time has run out. */
  readonly #onTimeout = new WeakMap<Waiter<Item>, () => void>();

  constructor(
    blocker: object,
    readonly host: ConditionHost<Item>,
    options?: QueueOptions,
  ) {
    super(blocker, options);
  }

  /**
   * Gives up the lock and waits, for at most `nanos`, which may be Infinity. Once the lock is held again it gives what
   * `result` makes of whether it was signalled. The caller has checked the interrupt flag.
   */
  await<T>(kind: 'interruptible' | 'uninterruptible', nanos: number, result: (signalled: boolean) => T): Promise<T> {
    const promise = this.enqueue(this.host.releaseAll(), kind, nanos > 0 ? nanos : Infinity, undefined) as Promise<T>;
    const waiter = this.last!;
    const { resolve } = waiter;
    waiter.resolve = () => resolve(result(true));
    if (nanos !== Infinity) this.#onTimeout.set(waiter, () => (waiter.resolve = () => resolve(result(false))));
    if (nanos <= 0) this.expire(waiter);
    return promise;
  }

  /** Moves the longest waiter to the lock's queue. */
  signal(): void {
    if (this.first) this.transfer(this.first, this.host.gate);
  }

  /** Moves every waiter to the lock's queue. */
  signalAll(): void {
    while (this.first) this.signal();
  }

  override interrupt(waiter: Waiter<Item>): void {
    // Observed: a monitor's waiter keeps its flag until it is back in, and a condition's loses it at once.
    const keepsFlag = this.host.gate.options.blocks;
    if (!keepsFlag) waiter.strand.takeInterrupt();
    waiter.resolve = () => {
      if (keepsFlag) waiter.strand.takeInterrupt();
      waiter.reject(new InterruptedException());
    };
    this.#leave(waiter);
  }

  protected override expire(waiter: Waiter<Item>): void {
    this.#onTimeout.get(waiter)!();
    this.#leave(waiter);
  }

  #leave(waiter: Waiter<Item>): void {
    this.transfer(waiter, this.host.gate);
    this.host.gate.admit();
  }
}
