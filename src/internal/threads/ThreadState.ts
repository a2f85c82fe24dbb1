import { declareClass } from '../classes.js';
import { constantNamed, EnumConstant } from './EnumConstant.js';
import type { Strand } from './Strand.js';

/** `Thread.State`: where a thread is in its life. */
export class ThreadState extends EnumConstant {
  static {
    declareClass(this, 'java.lang.Thread$State', 'Comparable', 'Serializable');
  }

  /** Not started yet. */
  static readonly NEW: ThreadState = new this('NEW', 0);
  /** Running, about to run, or awaiting a promise that is not this library's. */
  static readonly RUNNABLE: ThreadState = new this('RUNNABLE', 1);
  /** Waiting to enter `synchronized`, or to get back in after `wait`. */
  static readonly BLOCKED: ThreadState = new this('BLOCKED', 2);
  /** Waiting with no time limit. */
  static readonly WAITING: ThreadState = new this('WAITING', 3);
  /** Sleeping, or waiting with a time limit. */
  static readonly TIMED_WAITING: ThreadState = new this('TIMED_WAITING', 4);
  /** Finished. */
  static readonly TERMINATED: ThreadState = new this('TERMINATED', 5);

  /** All the states, in a new array. */
  static values(): ThreadState[] {
    const { NEW, RUNNABLE, BLOCKED, WAITING, TIMED_WAITING, TERMINATED } = ThreadState;
    return [NEW, RUNNABLE, BLOCKED, WAITING, TIMED_WAITING, TERMINATED];
  }

  /**
   * The state of this name.
   * @throws IllegalArgumentException if there is none.
   */
  static override valueOf(name: string): ThreadState {
    return constantNamed(ThreadState.values(), name);
  }
}

/** The state of a thread. One that has forked goes by its newest wait. */
export function stateOf({ phase, wait }: Strand): ThreadState {
  if (phase !== 'alive') return phase === 'new' ? ThreadState.NEW : ThreadState.TERMINATED;
  if (!wait) return ThreadState.RUNNABLE;
  if (wait.queue!.options.blocks) return ThreadState.BLOCKED;
  return wait.timer ? ThreadState.TIMED_WAITING : ThreadState.WAITING;
}
