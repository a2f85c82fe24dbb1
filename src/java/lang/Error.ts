import { declareClass } from '../../internal/classes.js';
import { Throwable } from './Throwable.js';

/** Java's `Error`: a failure that a program should not try to handle. Importing it hides JavaScript's `Error`. */
export class Error extends Throwable {
  static {
    declareClass(this, 'java.lang.Error');
  }
}
