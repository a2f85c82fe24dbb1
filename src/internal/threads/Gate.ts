// A queue that lets waiters through from the front for as long as its rule agrees. Semaphores, locks and the
// queued synchronizers are each a Gate and a rule.
import { WaitQueue, type QueueOptions, type Waiter } from './WaitQueue.js';

/** Admits waiters in order. A timed wait gives `true` when it is admitted. */
export class Gate<Item> extends WaitQueue<Item, unknown> {
  readonly #tryAdmit: (waiter: Waiter<Item>) => boolean;
  #admitting = false;
  #changed = false;

  /** @param tryAdmit Acquires on behalf of the waiter if it can. What it throws goes to the waiter. */
  constructor(blocker: object, tryAdmit: (waiter: Waiter<Item>) => boolean, options?: QueueOptions) {
    super(blocker, options);
    this.#tryAdmit = tryAdmit;
  }

  /** Waits to be admitted. */
  pass(item: Item, interruptible: boolean): Promise<void> {
    return this.wait(item, interruptible ? 'interruptible' : 'uninterruptible') as Promise<void>;
  }

  /** Waits at most `nanos` to be admitted. */
  passWithin(item: Item, nanos: number): Promise<boolean> {
    return this.waitFor(nanos, item, false) as Promise<boolean>;
  }

  /** Admits all who can be. Call it after every change that may let the first waiter in. */
  admit(): void {
    // A user's rule may itself release. Then the loop below looks again, and nothing recurses.
    this.#changed = true;
    if (this.#admitting) return;
    this.#admitting = true;
    while (this.first && this.#changed) {
      const waiter = this.first;
      this.#changed = false;
      try {
        if (this.#tryAdmit(waiter) && waiter.queue) this.letIn(waiter);
      } catch (thrown) {
        if (waiter.queue) this.fail(waiter, thrown);
      }
      if (!waiter.queue) this.#changed = true;
    }
    this.#admitting = false;
  }

  /** Wakes a waiter that the rule has admitted. */
  protected letIn(waiter: Waiter<Item>): void {
    this.wake(waiter, waiter.timer ? true : undefined);
  }

  protected override afterLeaving(_waiter: Waiter<Item>, wasFirst: boolean): void {
    if (wasFirst) this.admit();
  }
}
