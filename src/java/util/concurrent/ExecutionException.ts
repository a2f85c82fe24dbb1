import { declareClass } from '../../../internal/classes.js';
import { Exception } from '../../lang/Exception.js';

/** A task failed. `getCause()` is what it threw. */
export class ExecutionException extends Exception {
  static {
    declareClass(this, 'java.util.concurrent.ExecutionException');
  }
}
