import { declareClass } from '../../../internal/classes.js';
import { Exception } from '../../lang/Exception.js';

/** Another party left the barrier, or the barrier was reset. */
export class BrokenBarrierException extends Exception {
  static {
    declareClass(this, 'java.util.concurrent.BrokenBarrierException');
  }
}
