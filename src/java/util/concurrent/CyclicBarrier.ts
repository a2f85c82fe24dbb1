// While an async action runs, the parties of that round wait where neither time nor an interrupt can break it, and
// early comers for the next round wait outside. In Java the barrier's lock does both.
import { toFunction, toInt, type LongLike } from '../../../internal/arguments.js';
import { declareClass, hasMethod } from '../../../internal/classes.js';
import { currentStrand } from '../../../internal/threads/context.js';
import { nanosOf } from '../../../internal/threads/durations.js';
import { blocking, THROW_TIMEOUT, WaitQueue } from '../../../internal/threads/WaitQueue.js';
import { IllegalArgumentException } from '../../lang/IllegalArgumentException.js';
import { InterruptedException } from '../../lang/InterruptedException.js';
import type { Runnable } from '../../lang/Runnable.js';
import { BrokenBarrierException } from './BrokenBarrierException.js';
import type { TimeUnit } from './TimeUnit.js';

/** The parties of a round, each with its arrival index. One that leaves breaks the round. */
class Round extends WaitQueue<number, number> {
  isBroken = false;

  break(): void {
    this.isBroken = true;
    this.failAll(() => new BrokenBarrierException());
  }

  protected override afterLeaving(): void {
    this.break();
  }
}

/** Holds a fixed number of threads until all have arrived, then lets them go and starts over. */
export class CyclicBarrier {
  static {
    declareClass(this, 'java.util.concurrent.CyclicBarrier');
  }

  readonly #parties: number;
  readonly #action: (() => unknown) | null;
  readonly #round = new Round(this);
  readonly #earlyComers = new WaitQueue(this);
  #isActing = false;

  /**
   * Makes a barrier for this many threads. The last to arrive runs `action`, which may be async, before any goes on.
   * @throws IllegalArgumentException if `parties` is below 1.
   */
  constructor(parties: number, action: Runnable | null = null) {
    this.#parties = toInt(parties);
    if (this.#parties <= 0) throw new IllegalArgumentException();
    this.#action = action === null ? null : toFunction(action, 'run');
  }

  /**
   * Waits until all parties have arrived. Returns how many came after the caller, so the last gets 0.
   * @throws InterruptedException if the thread is interrupted before or meanwhile, which breaks the barrier.
   * @throws BrokenBarrierException if the barrier is broken or reset. The last to arrive gets what the action throws.
   */
  await(): Promise<number>;
  /**
   * Waits at most this long. It fails as the untimed form does.
   * @throws TimeoutException if the time runs out, which breaks the barrier.
   */
  await(timeout: LongLike, unit: TimeUnit): Promise<number>;
  await(...limit: [] | [LongLike, TimeUnit]): Promise<number> {
    return blocking(() => this.#arrive(limit.length === 0 ? Infinity : nanosOf(...limit)));
  }

  #arrive(nanos: number): number | Promise<number> {
    if (this.#isActing) return this.#earlyComers.wait(null, 'uninterruptible').then(() => this.#arrive(nanos));
    const round = this.#round;
    if (round.isBroken) throw new BrokenBarrierException();
    if (currentStrand().takeInterrupt()) {
      round.break();
      throw new InterruptedException();
    }
    const index = this.#parties - 1 - round.size;
    if (index === 0) return this.#trip();
    if (nanos <= 0) round.break();
    return round.waitFor(nanos, index, THROW_TIMEOUT);
  }

  async #trip(): Promise<number> {
    const leaving = new Round(this);
    for (const waiter of this.#round.waiters()) this.#round.transfer(waiter, leaving);
    this.#isActing = true;
    try {
      const result = this.#action?.();
      if (hasMethod(result, 'then')) await (result as unknown);
      for (const waiter of leaving.waiters()) leaving.wake(waiter, waiter.item);
      return 0;
    } catch (thrown) {
      leaving.break();
      this.#round.break();
      throw thrown;
    } finally {
      this.#isActing = false;
      this.#earlyComers.wakeAll();
    }
  }

  /** How many threads make a round. */
  getParties(): number {
    return this.#parties;
  }

  /** How many threads wait in this round. */
  getNumberWaiting(): number {
    return this.#round.size;
  }

  /** Whether an interrupt, a timeout or a failed action has broken it since the last {@link reset}. */
  isBroken(): boolean {
    return this.#round.isBroken;
  }

  /** Starts a new round. The threads that wait get BrokenBarrierException. */
  reset(): void {
    this.#round.break();
    this.#round.isBroken = false;
  }
}
