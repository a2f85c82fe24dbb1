import type { Future } from '../../java/util/concurrent/Future.js';
import { FutureTask } from '../../java/util/concurrent/FutureTask.js';
import type { RunnableFuture } from '../../java/util/concurrent/RunnableFuture.js';
import { declareClass } from '../classes.js';

/** Runs another future's task, and reports that future when it has run or this one has been cancelled. */
export class QueueingFuture<V> extends FutureTask<null> {
  static {
    declareClass(this, 'java.util.concurrent.ExecutorCompletionService$QueueingFuture');
  }

  readonly #task: Future<V>;
  readonly #onDone: (future: Future<V>) => void;

  constructor(task: RunnableFuture<V>, onDone: (future: Future<V>) => void) {
    super(task, null);
    this.#task = task;
    this.#onDone = onDone;
  }

  protected override done(): void {
    this.#onDone(this.#task);
  }
}
