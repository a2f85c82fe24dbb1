// A pool's queue is the user's, and must hold the very tasks that were given. So the contexts in which they were
// submitted are kept beside it, weakly. One function may be queued many times; its contexts are then used in order.
import type { Runnable } from '../../java/lang/Runnable.js';
import type { Context } from '../threads/context.js';

/** A ring of contexts, held by its newest entry, whose `next` is the oldest. */
interface Entry {
  readonly context: Context | null;
  next: Entry;
}

/** The contexts of the tasks that are queued in one pool. */
export class SubmitterContexts {
  readonly #newest = new WeakMap<Runnable, Entry>();

  /** Whether a context is kept for `task`. */
  has(task: Runnable): boolean {
    return this.#newest.has(task);
  }

  /** Notes that `task` has been queued in this context. */
  add(task: Runnable, context: Context | null): void {
    const newest = this.#newest.get(task);
    const entry = { context, next: newest?.next } as Entry;
    (newest ?? entry).next = entry;
    this.#newest.set(task, entry);
  }

  /** Takes the oldest context of `task`. There is none if it was put straight into the queue. */
  take(task: Runnable): Context | null {
    const newest = this.#newest.get(task);
    if (!newest) return null;
    const oldest = newest.next;
    if (oldest === newest) this.#newest.delete(task);
    else newest.next = oldest.next;
    return oldest.context;
  }

  /** Drops every context of `task`. */
  forget(task: Runnable): void {
    this.#newest.delete(task);
  }
}
