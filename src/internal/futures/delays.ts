// The timers of CompletableFuture. As in Java, they belong to a daemon thread.
import { captureContext, runInContext } from '../threads/context.js';
import { Strand } from '../threads/Strand.js';
import { Timer } from '../threads/timers.js';

let scheduler: Strand | undefined;

/** Runs `action` later, in the caller's context. What it throws is dropped, as the JDK's scheduler drops it. */
export function delay(nanos: number, action: () => void): Timer {
  if (!scheduler) {
    scheduler = new Strand('ForkJoinPool.commonPool-delayScheduler', true);
    scheduler.phase = 'alive';
    scheduler.hasManyFlows = true;
  }
  const context = captureContext();
  return new Timer(nanos, 'daemon', () => {
    try {
      runInContext(context, action, scheduler);
    } catch {
      // An executor has refused a delayed task, and its submitter is long gone.
    }
  });
}
