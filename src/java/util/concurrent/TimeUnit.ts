import { nonNull, toCount, toLong, type LongLike } from '../../../internal/arguments.js';
import { declareClass } from '../../../internal/classes.js';
import { nanosOf, nanosPer } from '../../../internal/threads/durations.js';
import { constantNamed, EnumConstant } from '../../../internal/threads/EnumConstant.js';
import { Monitor } from '../../../internal/threads/Monitor.js';
import { sleep } from '../../../internal/threads/sleep.js';
import { blocking } from '../../../internal/threads/WaitQueue.js';
import type { Thread } from '../../lang/Thread.js';

type Widened<T> = T extends bigint ? bigint : number;

const LONG_LIMIT = 2n ** 63n;

/** A unit of time, for timeouts and for converting durations. */
export class TimeUnit extends EnumConstant {
  static {
    declareClass(this, 'java.util.concurrent.TimeUnit', 'Comparable', 'Serializable');
  }

  /** Time in nanoseconds. */
  static readonly NANOSECONDS: TimeUnit = new this('NANOSECONDS', 0, 1);
  /** Time in microseconds. */
  static readonly MICROSECONDS: TimeUnit = new this('MICROSECONDS', 1, 1e3);
  /** Time in milliseconds. */
  static readonly MILLISECONDS: TimeUnit = new this('MILLISECONDS', 2, 1e6);
  /** Time in seconds. */
  static readonly SECONDS: TimeUnit = new this('SECONDS', 3, 1e9);
  /** Time in minutes. */
  static readonly MINUTES: TimeUnit = new this('MINUTES', 4, 60e9);
  /** Time in hours. */
  static readonly HOURS: TimeUnit = new this('HOURS', 5, 3600e9);
  /** Time in days. */
  static readonly DAYS: TimeUnit = new this('DAYS', 6, 86400e9);

  /** @internal The length of the unit. */
  readonly nanos: number;

  private constructor(name: string, ordinal: number, nanos: number) {
    super(name, ordinal);
    this.nanos = nanos;
  }

  /** All the units, shortest first, in a new array. */
  static values(): TimeUnit[] {
    const { NANOSECONDS, MICROSECONDS, MILLISECONDS, SECONDS, MINUTES, HOURS, DAYS } = TimeUnit;
    return [NANOSECONDS, MICROSECONDS, MILLISECONDS, SECONDS, MINUTES, HOURS, DAYS];
  }

  /**
   * The unit of this name.
   * @throws IllegalArgumentException if there is none.
   */
  static override valueOf(name: string): TimeUnit {
    return constantNamed(TimeUnit.values(), name);
  }

  /**
   * `duration` of `unit`, in this unit. It rounds toward zero, and stops at the ends of Java's `long`. A number gives a
   * number and a bigint a bigint.
   */
  convert<T extends LongLike>(duration: T, unit: TimeUnit): Widened<T> {
    const from = nanosPer(unit);
    if (Number.isSafeInteger(duration)) {
      const count = duration as number;
      const ratio = this.nanos / from;
      const result = ratio > 1 ? (count - (count % ratio)) / ratio : count * (from / this.nanos);
      if (Number.isSafeInteger(result)) return (result + 0) as Widened<T>;
    }
    const exact = (toLong(duration) * BigInt(from)) / BigInt(this.nanos);
    const result = exact >= LONG_LIMIT ? LONG_LIMIT - 1n : exact < -LONG_LIMIT ? -LONG_LIMIT : exact;
    return (typeof duration === 'bigint' ? result : Number(result)) as Widened<T>;
  }

  /** `duration` of this unit in nanoseconds, as {@link convert} gives it. */
  toNanos<T extends LongLike>(duration: T): Widened<T> {
    return TimeUnit.NANOSECONDS.convert(duration, this);
  }

  /** `duration` of this unit in microseconds, as {@link convert} gives it. */
  toMicros<T extends LongLike>(duration: T): Widened<T> {
    return TimeUnit.MICROSECONDS.convert(duration, this);
  }

  /** `duration` of this unit in milliseconds, as {@link convert} gives it. */
  toMillis<T extends LongLike>(duration: T): Widened<T> {
    return TimeUnit.MILLISECONDS.convert(duration, this);
  }

  /** `duration` of this unit in seconds, as {@link convert} gives it. */
  toSeconds<T extends LongLike>(duration: T): Widened<T> {
    return TimeUnit.SECONDS.convert(duration, this);
  }

  /** `duration` of this unit in minutes, as {@link convert} gives it. */
  toMinutes<T extends LongLike>(duration: T): Widened<T> {
    return TimeUnit.MINUTES.convert(duration, this);
  }

  /** `duration` of this unit in hours, as {@link convert} gives it. */
  toHours<T extends LongLike>(duration: T): Widened<T> {
    return TimeUnit.HOURS.convert(duration, this);
  }

  /** `duration` of this unit in days, as {@link convert} gives it. */
  toDays<T extends LongLike>(duration: T): Widened<T> {
    return TimeUnit.DAYS.convert(duration, this);
  }

  /**
   * Sleeps for `timeout` of this unit. If that is not positive, it does nothing.
   * @throws InterruptedException if it sleeps, and the thread is interrupted before or meanwhile.
   */
  sleep(timeout: LongLike): Promise<void> {
    return blocking(() => (toCount(timeout) > 0 ? sleep(nanosOf(timeout, this)) : undefined));
  }

  /**
   * Calls `wait` on `object` for `timeout` of this unit. If that is not positive, it does nothing.
   * @throws InterruptedException and IllegalMonitorStateException as `wait` does.
   */
  timedWait(object: object, timeout: LongLike): Promise<void> {
    return blocking(() => (toCount(timeout) > 0 ? Monitor.of(object).wait(nanosOf(timeout, this)) : undefined));
  }

  /**
   * Waits at most `timeout` of this unit for `thread` to end. If that is not positive, it does nothing.
   * @throws InterruptedException as `Thread.join` does.
   */
  timedJoin(thread: Thread, timeout: LongLike): Promise<void> {
    return blocking(() => {
      if (toCount(timeout) <= 0) return undefined;
      return nonNull(thread).join(this.toMillis(timeout), nanosOf(timeout, this) % 1e6);
    });
  }
}
