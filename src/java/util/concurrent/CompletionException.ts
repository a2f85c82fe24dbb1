import { declareClass } from '../../../internal/classes.js';
import { RuntimeException } from '../../lang/RuntimeException.js';

/** A stage of a CompletableFuture failed. `getCause()` is the original failure. */
export class CompletionException extends RuntimeException {
  static {
    declareClass(this, 'java.util.concurrent.CompletionException');
  }
}
