import { declareClass } from '../../internal/classes.js';
import { RuntimeException } from './RuntimeException.js';

/** Integer arithmetic has no result, as in a division by zero. */
export class ArithmeticException extends RuntimeException {
  static {
    declareClass(this, 'java.lang.ArithmeticException');
  }
}
