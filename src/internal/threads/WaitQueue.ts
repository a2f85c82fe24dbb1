// The one place where threads wait. A blocking class keeps a WaitQueue for each thing that can be waited for, and
// supplies only its rule:
//
//   take(): Promise<E> {
//     return blocking(() => {                         // turns a throw into a rejection
//       checkInterrupt();                             // where Java looks at the flag even if it need not wait
//       return this.#size > 0 ? this.#dequeue() : this.#takers.wait(null);
//     });                                             // timed: this.#takers.waitFor(nanosOf(time, unit), null, null)
//   }
//   offer(element: E): boolean {
//     const taker = this.#takers.first;
//     if (taker) this.#takers.wake(taker, element);   // hands the element over
//     …
//   }
//
// A waiter never wakes to try again. Whoever changes the state does the waiter's work for it, at once, and wakes it
// with the result; `item` is what the waiter brought for that (an element to put, a number of permits). So a waiter
// that times out or is interrupted has taken nothing, and no wake-up can be lost. Where the rule is "admit from the
// front while possible", use a Gate.
//
// The queue sees to order, timeouts, interrupts, thread states, keeping the process alive and the deadlock report. All
// of that changes synchronously. A wait costs a promise and a Waiter, and leaving costs O(1), plus O(log n) for a timer.
//
// Nearby: context.ts (the running thread; running a task in its submitter's context), timers.ts (scheduled work),
// durations.ts (`nanosOf`), and `Thread.of(strand)` and `thread.strand` to go between a Thread and its state.
import { InterruptedException } from '../../java/lang/InterruptedException.js';
import { TimeoutException } from '../../java/util/concurrent/TimeoutException.js';
import { currentStrand } from './context.js';
import { watchForDeadlock } from './deadlock.js';
import { strands, type Strand } from './Strand.js';
import { changeDemand, Timer } from './timers.js';

/** As the result for a timeout: reject with TimeoutException. */
export const THROW_TIMEOUT = Symbol('throw TimeoutException');

/**
 * - `interruptible` and `uninterruptible`: the thread is blocked.
 * - `idle`: a pool's worker has no work. It can be interrupted, keeps nothing alive and is no deadlock.
 * - `watching`: a bridge to Promise. It keeps daemons' timers alive, and is otherwise invisible.
 */
export type WaitKind = 'interruptible' | 'uninterruptible' | 'idle' | 'watching';

/** What a queue tells the deadlock report and `Thread.getState`. */
export interface QueueOptions {
  /** Whether its waiters are BLOCKED, as at a monitor, and not WAITING. */
  readonly blocks?: boolean;
  /** False where Java does not park on the blocker, so that `LockSupport.getBlocker` does not show it. */
  readonly parks?: boolean;
  /** What is waited for, if the blocker's class and identity do not say it. */
  readonly describe?: (blocker: object) => string;
  /** The threads that must act before a waiter can go on. */
  readonly holders?: (blocker: object) => Iterable<Strand>;
}

/** One wait of one thread. */
export class Waiter<Item = unknown> {
  /** Where it waits, or null once it has left. */
  queue: WaitQueue<unknown, unknown> | null = null;
  previous: Waiter<Item> | null = null;
  next: Waiter<Item> | null = null;
  olderWait: Waiter | null = null;
  newerWait: Waiter | null = null;
  timer: Timer | null = null;

  constructor(
    readonly strand: Strand,
    public item: Item,
    public kind: WaitKind,
    public resolve: (result: unknown) => void,
    readonly reject: (reason: unknown) => void,
  ) {}

  get isInterruptible(): boolean {
    return this.kind === 'interruptible' || this.kind === 'idle';
  }
}

/** Runs the body of a blocking method, which gives a result or the promise of a wait. A throw becomes a rejection. */
export function blocking<T>(body: () => T | Promise<T>): Promise<T> {
  try {
    return Promise.resolve(body());
  } catch (thrown) {
    return Promise.reject(thrown);
  }
}

/** Waiters in order of arrival. Each brings an `Item`, and is woken with a `Result`. */
export class WaitQueue<Item = null, Result = void> {
  /** The longest waiter. Walk on by `next`. */
  first: Waiter<Item> | null = null;
  /** The newest waiter. */
  last: Waiter<Item> | null = null;
  size = 0;

  /** @param blocker The public object that is waited for. */
  constructor(
    public blocker: object | null,
    readonly options: QueueOptions = {},
  ) {}

  /** Waits until woken. An interruptible wait rejects at once if the thread's flag is set. */
  wait(item: Item, kind: WaitKind = 'interruptible'): Promise<Result> {
    return this.enqueue(item, kind, Infinity, undefined) as Promise<Result>;
  }

  /** Waits at most `nanos`, then gives `late`, or rejects if that is THROW_TIMEOUT. With no time it does not queue. */
  waitFor<Late>(
    nanos: number,
    item: Item,
    late: Late,
    kind: WaitKind = 'interruptible',
  ): Promise<Result | Exclude<Late, typeof THROW_TIMEOUT>> {
    if (nanos > 0) return this.enqueue(item, kind, nanos, late) as Promise<Result>;
    return late === THROW_TIMEOUT ? Promise.reject(new TimeoutException()) : Promise.resolve(late as unknown as Result);
  }

  /** Ends a wait with a result. */
  wake(waiter: Waiter<Item>, result: Result): void {
    this.#dismiss(waiter);
    waiter.resolve(result);
  }

  /** Ends a wait with an exception. */
  fail(waiter: Waiter<Item>, reason: unknown): void {
    this.#dismiss(waiter);
    waiter.reject(reason);
  }

  /** Ends every wait with the same result. */
  wakeAll(result: Result): void {
    while (this.first) this.wake(this.first, result);
  }

  /** Ends every wait, each with an exception of its own. */
  failAll(reason: () => unknown): void {
    while (this.first) this.fail(this.first, reason());
  }

  /** Sends a waiter to the back of another queue, where neither time nor an interrupt ends its wait. */
  transfer(waiter: Waiter<Item>, target: WaitQueue<Item, unknown>): void {
    this.#unlink(waiter);
    waiter.kind = 'uninterruptible';
    target.#link(waiter);
  }

  /** The waiters, longest first. */
  waiters(): Waiter<Item>[] {
    const waiters = [];
    for (let waiter = this.first; waiter; waiter = waiter.next) waiters.push(waiter);
    return waiters;
  }

  /** Whether `strand` waits here. */
  has(strand: Strand): boolean {
    for (let wait = strand.wait; wait; wait = wait.olderWait) if (wait.queue === this) return true;
    return false;
  }

  /** What an interrupt does to a waiter. An override must take the waiter out of this queue. */
  interrupt(waiter: Waiter<Item>): void {
    const wasFirst = waiter === this.first;
    waiter.strand.takeInterrupt();
    this.fail(waiter, new InterruptedException());
    this.afterLeaving(waiter, wasFirst);
  }

  /** What a timeout does to a waiter. An override must take the waiter out of this queue. */
  protected expire(waiter: Waiter<Item>, late: unknown): void {
    const wasFirst = waiter === this.first;
    if (late === THROW_TIMEOUT) this.fail(waiter, new TimeoutException());
    else this.wake(waiter, late as Result);
    this.afterLeaving(waiter, wasFirst);
  }

  /** Called when a waiter has timed out or been interrupted, for a subclass that has to react. */
  protected afterLeaving(_waiter: Waiter<Item>, _wasFirst: boolean): void {}

  /** Queues the running thread. `nanos` is Infinity for a wait without a limit. */
  protected enqueue(item: Item, kind: WaitKind, nanos: number, late: unknown): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const strand = currentStrand();
      if (strand.seeksWork && kind === 'interruptible') kind = 'idle';
      const waiter = new Waiter(strand, item, kind, resolve, reject);
      this.#link(waiter);
      if (kind !== 'watching') {
        waiter.olderWait = strand.wait;
        if (strand.wait) strand.wait.newerWait = waiter;
        else if (strand.phase === 'ended') strands.add(strand);
        strand.wait = waiter;
      }
      if (kind !== 'idle' && !strand.daemon) {
        changeDemand(1);
        watchForDeadlock();
      }
      if (nanos !== Infinity) this.#limit(waiter, nanos, late);
      strand.onWait?.(waiter, 1);
      if (strand.interrupted && waiter.isInterruptible) this.interrupt(waiter);
    });
  }

  #limit(waiter: Waiter<Item>, nanos: number, late: unknown): void {
    const keepAlive = waiter.kind === 'idle' ? 'never' : waiter.strand.keepAlive;
    waiter.timer = new Timer(nanos, keepAlive, () => this.expire(waiter, late));
  }

  #link(waiter: Waiter<Item>): void {
    waiter.queue = this;
    waiter.previous = this.last;
    if (this.last) this.last.next = waiter;
    else this.first = waiter;
    this.last = waiter;
    this.size++;
  }

  #unlink(waiter: Waiter<Item>): void {
    const { previous, next } = waiter;
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.last = previous;
    waiter.queue = waiter.previous = waiter.next = null;
    this.size--;
    waiter.timer?.cancel();
    waiter.timer = null;
  }

  #dismiss(waiter: Waiter<Item>): void {
    this.#unlink(waiter);
    const { strand, kind, olderWait, newerWait } = waiter;
    if (kind !== 'idle' && !strand.daemon) changeDemand(-1);
    strand.onWait?.(waiter, -1);
    if (kind === 'watching') return;
    if (olderWait) olderWait.newerWait = newerWait;
    if (newerWait) newerWait.olderWait = olderWait;
    else strand.wait = olderWait;
    waiter.olderWait = waiter.newerWait = null;
    if (!strand.wait && strand.phase === 'ended') strands.delete(strand);
  }
}
