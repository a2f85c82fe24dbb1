import { declareClass } from '../../internal/classes.js';
import { RuntimeException } from '../lang/RuntimeException.js';

/** An element was asked for where there is none. */
export class NoSuchElementException extends RuntimeException {
  static {
    declareClass(this, 'java.util.NoSuchElementException');
  }
}
