import { declareClass } from '../../internal/classes.js';
import { RuntimeException } from '../lang/RuntimeException.js';

/** A collection changed behind an iterator or a view that depends on it. */
export class ConcurrentModificationException extends RuntimeException {
  static {
    declareClass(this, 'java.util.ConcurrentModificationException');
  }
}
