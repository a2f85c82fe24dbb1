import { declareClass } from '../../internal/classes.js';
import { IllegalArgumentException } from './IllegalArgumentException.js';

/** The thread is in no state to take this call, as when it is started twice. */
export class IllegalThreadStateException extends IllegalArgumentException {
  static {
    declareClass(this, 'java.lang.IllegalThreadStateException');
  }
}
