import { declareClass } from '../../internal/classes.js';
import { RuntimeException } from './RuntimeException.js';

/** An array of fewer than no elements was asked for. */
export class NegativeArraySizeException extends RuntimeException {
  static {
    declareClass(this, 'java.lang.NegativeArraySizeException');
  }
}
