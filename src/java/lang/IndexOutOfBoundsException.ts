import { declareClass } from '../../internal/classes.js';
import { RuntimeException } from './RuntimeException.js';

/** An index or a range lies outside a list. */
export class IndexOutOfBoundsException extends RuntimeException {
  static {
    declareClass(this, 'java.lang.IndexOutOfBoundsException');
  }

  /** Takes a message, or the index that was out of range. */
  constructor(messageOrIndex?: string | number | bigint | null) {
    super(
      typeof messageOrIndex === 'string' || messageOrIndex == null
        ? messageOrIndex
        : `Index out of range: ${messageOrIndex}`,
    );
  }
}
