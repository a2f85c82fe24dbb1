// A pool's queue is the user's, and must hold the very tasks that were given. So the contexts in which they were
// submitted are kept beside it, weakly. One function may be queued many times; its contexts are then used in order.
// A WeakMap is slow to collect, so a FutureTask, which is nearly always queued once, carries its own.
import type { Runnable } from '../../java/lang/Runnable.js';
import { FutureTask } from '../../java/util/concurrent/FutureTask.js';
import type { Context } from '../threads/context.js';

/** A ring of contexts, held by its newest entry, whose `next` is the oldest. */
interface Entry {
  readonly context: Context | null;
  next: Entry;
}

/** The contexts of the tasks that are queued in one pool. */
export class SubmitterContexts {
  readonly #newest = new WeakMap<Runnable, Entry>();

  #carries(task: Runnable): task is FutureTask<unknown> {
    return task instanceof FutureTask && task.queuedIn === this;
  }

  /** Whether a context is kept for `task`. */
  has(task: Runnable): boolean {
    return this.#carries(task) || this.#newest.has(task);
  }

  /** Notes that `task` has been queued in this context. */
  add(task: Runnable, context: Context | null): void {
    const newest = this.#newest.get(task);
    if (!newest && task instanceof FutureTask && !task.queuedIn) {
      task.queuedIn = this;
      task.submitter = context;
      return;
    }
    const entry = { context, next: newest?.next } as Entry;
    (newest ?? entry).next = entry;
    this.#newest.set(task, entry);
  }

  /** Takes the oldest context of `task`. There is none if it was put straight into the queue. */
  take(task: Runnable): Context | null {
    if (this.#carries(task)) {
      const { submitter } = task;
      task.queuedIn = task.submitter = null;
      return submitter;
    }
    const newest = this.#newest.get(task);
    if (!newest) return null;
    const oldest = newest.next;
    if (oldest === newest) this.#newest.delete(task);
    else newest.next = oldest.next;
    return oldest.context;
  }

  /** Drops every context of `task`. */
  forget(task: Runnable): void {
    if (this.#carries(task)) this.take(task);
    this.#newest.delete(task);
  }
}
