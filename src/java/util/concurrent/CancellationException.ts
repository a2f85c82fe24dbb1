import { declareClass } from '../../../internal/classes.js';
import { IllegalStateException } from '../../lang/IllegalStateException.js';

/** The task whose result was asked for was cancelled. */
export class CancellationException extends IllegalStateException {
  static {
    declareClass(this, 'java.util.concurrent.CancellationException');
  }
}
