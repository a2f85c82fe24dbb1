import { declareClass } from '../../../internal/classes.js';
import { andThen } from '../../../internal/executors/tasks.js';
import { ForkJoinTask } from './ForkJoinTask.js';

/** A ForkJoinTask with no result. Override {@link compute}. */
export abstract class RecursiveAction extends ForkJoinTask<null> {
  static {
    declareClass(this, 'java.util.concurrent.RecursiveAction');
  }

  /** Does the work. It may be async. */
  protected abstract compute(): unknown;

  getRawResult(): null {
    return null;
  }

  protected setRawResult(_value: null): void {}

  protected exec(): boolean | PromiseLike<boolean> {
    return andThen(this.compute(), () => true);
  }
}
