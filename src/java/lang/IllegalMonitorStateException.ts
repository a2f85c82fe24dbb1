import { declareClass } from '../../internal/classes.js';
import { RuntimeException } from './RuntimeException.js';

/** The thread does not hold the lock or monitor that the call needs. */
export class IllegalMonitorStateException extends RuntimeException {
  static {
    declareClass(this, 'java.lang.IllegalMonitorStateException');
  }
}
