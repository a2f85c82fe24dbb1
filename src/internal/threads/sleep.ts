// Waiting for nothing but time.
import { InterruptedException } from '../../java/lang/InterruptedException.js';
import { currentStrand } from './context.js';
import { afterEvents } from './host.js';
import { isInDemand, Timer } from './timers.js';
import { WaitQueue, type Waiter } from './WaitQueue.js';

const INTERRUPTED = 'sleep interrupted';

class Sleepers extends WaitQueue {
  override interrupt(waiter: Waiter<null>): void {
    waiter.strand.takeInterrupt();
    this.fail(waiter, new InterruptedException(INTERRUPTED));
  }
}

let sleepers: Sleepers | undefined;

/** Lets other threads, timers and I/O run. A daemon that does this in a loop does not keep the process alive. */
export function giveWay(): Promise<void> {
  return new Promise((resolve) => {
    if (currentStrand().daemon && !isInDemand()) new Timer(0, 'daemon', resolve);
    else afterEvents(resolve);
  });
}

/** `Thread.sleep`. */
export function sleep(nanos: number): Promise<void> {
  if (currentStrand().takeInterrupt()) return Promise.reject(new InterruptedException(INTERRUPTED));
  sleepers ??= new Sleepers(null, { describe: () => 'the end of a sleep' });
  return nanos > 0 ? sleepers.waitFor(nanos, null, undefined) : giveWay();
}
