import { declareClass } from '../classes.js';
import { constantNamed, EnumConstant } from '../threads/EnumConstant.js';

/** `Future.State`: whether a task has ended, and how. */
export class FutureState extends EnumConstant {
  static {
    declareClass(this, 'java.util.concurrent.Future$State', 'Comparable', 'Serializable');
  }

  /** It has not ended, and may not have begun. */
  static readonly RUNNING: FutureState = new this('RUNNING', 0);
  /** It gave a result. */
  static readonly SUCCESS: FutureState = new this('SUCCESS', 1);
  /** It threw. */
  static readonly FAILED: FutureState = new this('FAILED', 2);
  /** It was cancelled. */
  static readonly CANCELLED: FutureState = new this('CANCELLED', 3);

  /** All the states, in a new array. */
  static values(): FutureState[] {
    return [FutureState.RUNNING, FutureState.SUCCESS, FutureState.FAILED, FutureState.CANCELLED];
  }

  /**
   * The state of this name.
   * @throws IllegalArgumentException if there is none.
   */
  static override valueOf(name: string): FutureState {
    return constantNamed(FutureState.values(), name);
  }
}
