import { declareClass } from '../../internal/classes.js';
import { Exception } from './Exception.js';

/** The object cannot be cloned. */
export class CloneNotSupportedException extends Exception {
  static {
    declareClass(this, 'java.lang.CloneNotSupportedException');
  }
}
