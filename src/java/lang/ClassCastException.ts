import { declareClass } from '../../internal/classes.js';
import { RuntimeException } from './RuntimeException.js';

/** A value is of the wrong type, as when two values have no common order. */
export class ClassCastException extends RuntimeException {
  static {
    declareClass(this, 'java.lang.ClassCastException');
  }
}
