import { declareClass } from '../../internal/classes.js';
import { RuntimeException } from './RuntimeException.js';

/** This object does not offer the operation, as when a read-only view is written to. */
export class UnsupportedOperationException extends RuntimeException {
  static {
    declareClass(this, 'java.lang.UnsupportedOperationException');
  }
}
