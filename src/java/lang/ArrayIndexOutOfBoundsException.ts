import { declareClass } from '../../internal/classes.js';
import { IndexOutOfBoundsException } from './IndexOutOfBoundsException.js';

/** An index lies outside an array, or outside a list that reads its array directly. */
export class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {
  static {
    declareClass(this, 'java.lang.ArrayIndexOutOfBoundsException');
  }

  /** Takes a message, or the index that was out of range. */
  constructor(messageOrIndex?: string | number | bigint | null) {
    super(
      typeof messageOrIndex === 'string' || messageOrIndex == null
        ? messageOrIndex
        : `Array index out of range: ${messageOrIndex}`,
    );
  }
}
