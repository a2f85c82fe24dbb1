// The engine's side of a Thread. It is apart from that class so that whatever waits need not load it, and so that
// `main` can wait before anyone has asked for its Thread.
import { InterruptedException } from '../../java/lang/InterruptedException.js';
import type { Thread } from '../../java/lang/Thread.js';
import type { Flow } from './context.js';
import type { KeepAlive } from './timers.js';
import type { Waiter } from './WaitQueue.js';

/** The key of a thread-local value that new threads inherit. */
export interface Inheritable {
  inherit(parentValue: unknown): unknown;
}

/** The strands that are alive, and those that have ended but left a wait behind. */
export const strands = new Set<Strand>();

/** The state of one thread. */
export class Strand {
  /** The public face. For `main` it is made on demand: use `Thread.of(strand)`. */
  thread: Thread | null = null;
  phase: 'new' | 'alive' | 'ended' = 'new';
  /** The context that the thread's code starts in. */
  readonly flow: Flow = { strand: this, hold: null, outer: null };
  /** Whether unrelated flows may run under this identity: `main`, and the callbacks that an ended thread left. */
  hasManyFlows = false;
  interrupted = false;
  /** The newest of its waits, which are linked. There are several where a thread has forked, as `main` always may. */
  wait: Waiter | null = null;
  /** Set by a pool's worker while it asks its queue for work: an interruptible wait that it begins is an idle one. */
  seeksWork = false;
  /** Is told when a wait of this thread begins (1) and ends (-1). A ForkJoinPool replaces blocked workers by it. */
  onWait: ((waiter: Waiter, change: 1 | -1) => void) | null = null;
  /** The permit of LockSupport. */
  permit = false;
  /** What LockSupport was told that the thread waits for. */
  blocker: unknown = null;
  locals: WeakMap<object, unknown> | null = null;
  inheritables: Map<Inheritable, unknown> | null = null;
  #aborter: AbortController | null = null;

  constructor(
    public name: string,
    public daemon: boolean,
  ) {}

  /** The right of this thread's timers to keep the process alive. */
  get keepAlive(): KeepAlive {
    return this.daemon ? 'daemon' : 'always';
  }

  /** A signal that is aborted by the next interrupt, or already is if the flag is set. */
  get signal(): AbortSignal {
    this.#aborter ??= new AbortController();
    if (this.interrupted) this.#aborter.abort(new InterruptedException());
    return this.#aborter.signal;
  }

  /** Its waits, oldest first. */
  waits(): Waiter[] {
    const waits = [];
    for (let wait = this.wait; wait; wait = wait.olderWait) waits.push(wait);
    return waits.reverse();
  }

  /** Sets the flag, and ends every wait that an interrupt can end. */
  interrupt(): void {
    const aborter = this.#aborter;
    this.interrupted = true;
    // Newest first: a waiter that leaves must not let in another of this thread, which is being interrupted too.
    for (const wait of this.waits().reverse()) if (wait.isInterruptible) wait.queue?.interrupt(wait);
    aborter?.abort(new InterruptedException());
  }

  /** Clears the flag, and tells whether it was set. */
  takeInterrupt(): boolean {
    if (!this.interrupted) return false;
    this.interrupted = false;
    this.#aborter = null;
    return true;
  }
}
