import type { Runnable } from '../../java/lang/Runnable.js';
import { Thread } from '../../java/lang/Thread.js';
import { declareClass } from '../classes.js';

let factoriesMade = 0;

/** Makes ordinary threads named `pool-N-thread-M`, whoever asks for them. */
export class DefaultThreadFactory {
  static {
    declareClass(this, 'java.util.concurrent.Executors$DefaultThreadFactory', 'ThreadFactory');
  }

  readonly #prefix = `pool-${++factoriesMade}-thread-`;
  #threadsMade = 0;

  newThread(task: Runnable): Thread {
    const thread = new Thread(task, this.#prefix + ++this.#threadsMade);
    thread.setDaemon(false);
    thread.setPriority(Thread.NORM_PRIORITY);
    return thread;
  }
}
