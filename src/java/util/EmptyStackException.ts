import { declareClass } from '../../internal/classes.js';
import { RuntimeException } from '../lang/RuntimeException.js';

/** The top of a Stack was asked for, and the stack is empty. */
export class EmptyStackException extends RuntimeException {
  static {
    declareClass(this, 'java.util.EmptyStackException');
  }
}
