import { declareClass } from '../../internal/classes.js';
import { Exception } from './Exception.js';

/** The thread was interrupted before or while it waited. Its interrupt flag is clear again. */
export class InterruptedException extends Exception {
  static {
    declareClass(this, 'java.lang.InterruptedException');
  }
}
