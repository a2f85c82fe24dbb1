import { declareClass } from '../../../internal/classes.js';
import { Exception } from '../../lang/Exception.js';

/** A wait ran out of time. */
export class TimeoutException extends Exception {
  static {
    declareClass(this, 'java.util.concurrent.TimeoutException');
  }
}
