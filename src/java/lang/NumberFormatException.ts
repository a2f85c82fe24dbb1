import { declareClass } from '../../internal/classes.js';
import { IllegalArgumentException } from './IllegalArgumentException.js';

/** A text does not spell a number of the wanted type. */
export class NumberFormatException extends IllegalArgumentException {
  static {
    declareClass(this, 'java.lang.NumberFormatException');
  }
}
