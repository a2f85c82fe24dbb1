import { nonNull, toCount, type LongLike } from '../../../../internal/arguments.js';
import { currentStrand, requireThreads } from '../../../../internal/threads/context.js';
import { nanosUntil } from '../../../../internal/threads/durations.js';
import { giveWay } from '../../../../internal/threads/sleep.js';
import { blocking, WaitQueue, type Waiter } from '../../../../internal/threads/WaitQueue.js';
import type { Thread } from '../../../lang/Thread.js';

/** One call of `park`. An interrupt ends it quietly, and leaves the flag set. */
class Parking extends WaitQueue {
  override interrupt(waiter: Waiter<null>): void {
    this.wake(waiter);
  }
}

/** Sorts out the overloads, where a blocker may come before the time. */
function park(args: unknown[], nanosOf?: (time: LongLike) => number): Promise<void> {
  return blocking(() => {
    requireThreads('LockSupport.park');
    const nanos = nanosOf ? nanosOf(args.pop() as LongLike) : Infinity;
    if (nanos <= 0 && nanosOf === toCount) return undefined;
    const strand = currentStrand();
    const blocker = args[0] ?? null;
    if (args.length > 0) strand.blocker = null;
    if (strand.permit) {
      strand.permit = false;
      return undefined;
    }
    // A loop around a park that does not wait must still let others run.
    if (strand.interrupted || nanos <= 0) return giveWay();
    const parking = new Parking(Object(blocker) === blocker ? blocker : null, { parks: false });
    const parked = parking.waitFor(nanos, null, undefined);
    if (args.length === 0) return parked;
    strand.blocker = blocker;
    return parked.then(() => void (strand.blocker = null));
  });
}

/** Parking and waking of threads, from which other synchronizers can be built. Each thread has at most one permit. */
export const LockSupport: {
  /** Uses up the thread's permit, or waits for one or for an interrupt. The interrupt flag stays as it is. */
  park(blocker?: unknown): Promise<void>;
  /** Parks for at most `nanos`. If that is not positive, it does nothing. */
  parkNanos(nanos: LongLike): Promise<void>;
  /** Parks for at most `nanos`, and meanwhile shows `blocker` to `getBlocker`. */
  parkNanos(blocker: unknown, nanos: LongLike): Promise<void>;
  /** Parks at most until `deadline`, in milliseconds since 1970. */
  parkUntil(deadline: LongLike): Promise<void>;
  /** Parks at most until `deadline`, and meanwhile shows `blocker` to `getBlocker`. */
  parkUntil(blocker: unknown, deadline: LongLike): Promise<void>;
  /** Wakes `thread` if it is parked, and else gives it the permit. It does nothing unless the thread is alive. */
  unpark(thread: Thread | null): void;
  /** The blocker that `thread` parked with, or the synchronizer that it waits for, or null. */
  getBlocker(thread: Thread): unknown;
  /** Sets what `getBlocker` gives for the running thread. */
  setCurrentBlocker(blocker: unknown): void;
} = {
  park: (...args) => park(args),
  parkNanos: (...args: unknown[]) => park(args, toCount),
  parkUntil: (...args: unknown[]) => park(args, nanosUntil),

  unpark(thread) {
    if (!thread?.isAlive()) return;
    const parked = thread.strand.waits().find(({ queue }) => queue instanceof Parking);
    if (parked) parked.queue!.wake(parked, undefined);
    else thread.strand.permit = true;
  },

  getBlocker(thread) {
    const { wait, blocker } = nonNull(thread).strand;
    return (wait?.queue!.options.parks === false ? null : wait?.queue!.blocker) ?? blocker;
  },

  setCurrentBlocker(blocker) {
    requireThreads('LockSupport.setCurrentBlocker');
    currentStrand().blocker = blocker ?? null;
  },
};
