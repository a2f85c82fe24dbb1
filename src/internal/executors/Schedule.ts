import { IllegalArgumentException } from '../../java/lang/IllegalArgumentException.js';
import type { Delayed } from '../../java/util/concurrent/Delayed.js';
import { TimeUnit } from '../../java/util/concurrent/TimeUnit.js';
import { nonNull, type LongLike } from '../arguments.js';
import { nanosOf } from '../threads/durations.js';
import { nanoTime } from '../threads/timers.js';

let schedulesMade = 0;

/** When a scheduled task is next due. Those that are due at the same time are ordered as they were made. */
export class Schedule {
  #due: number;
  readonly #order = schedulesMade++;
  readonly #period: number;
  readonly #isFixedRate: boolean;

  private constructor(delay: number, period: number, isFixedRate: boolean) {
    this.#due = nanoTime() + Math.max(delay, 0);
    this.#period = period;
    this.#isFixedRate = isFixedRate;
  }

  /** For one run. */
  static once(delay: LongLike, unit: TimeUnit): Schedule {
    return new Schedule(nanosOf(delay, unit), 0, false);
  }

  /** For runs at a fixed rate, or with a fixed delay between them. */
  static repeating(fixed: 'rate' | 'delay', initialDelay: LongLike, period: LongLike, unit: TimeUnit): Schedule {
    const nanos = nanosOf(period, unit);
    if (nanos <= 0) throw new IllegalArgumentException();
    return new Schedule(nanosOf(initialDelay, unit), nanos, fixed === 'rate');
  }

  /** Observed in the JDK: a ScheduledThreadPoolExecutor cuts a delay off at about 146 years. */
  limited(): this {
    this.#due = Math.min(this.#due, nanoTime() + 2 ** 62);
    return this;
  }

  get isPeriodic(): boolean {
    return this.#period > 0;
  }

  /** The nanoseconds until it is due, negative once it is overdue. */
  remaining(): number {
    return this.#due - nanoTime();
  }

  /** Moves on to the next run. Call it when a run has ended. */
  advance(): void {
    this.#due = (this.#isFixedRate ? this.#due : nanoTime()) + this.#period;
  }

  /** `Delayed.getDelay`. */
  delayIn(unit: TimeUnit): number {
    return nonNull(unit).convert(Math.min(this.remaining(), 2 ** 63), TimeUnit.NANOSECONDS);
  }

  /** `Delayed.compareTo`. */
  compareTo(other: Schedule | Delayed): number {
    if (other instanceof Schedule) return Math.sign(this.#due - other.#due || this.#order - other.#order);
    return Math.sign(this.remaining() - Number(other.getDelay(TimeUnit.NANOSECONDS)));
  }
}
