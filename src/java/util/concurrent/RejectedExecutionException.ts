import { declareClass } from '../../../internal/classes.js';
import { RuntimeException } from '../../lang/RuntimeException.js';

/** An executor did not take a task, because it is full or shut down. */
export class RejectedExecutionException extends RuntimeException {
  static {
    declareClass(this, 'java.util.concurrent.RejectedExecutionException');
  }
}
