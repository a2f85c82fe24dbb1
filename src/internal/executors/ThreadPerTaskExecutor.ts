import type { Runnable } from '../../java/lang/Runnable.js';
import type { Thread } from '../../java/lang/Thread.js';
import { ArrayList } from '../../java/util/ArrayList.js';
import { AbstractExecutorService } from '../../java/util/concurrent/AbstractExecutorService.js';
import { RejectedExecutionException } from '../../java/util/concurrent/RejectedExecutionException.js';
import type { ThreadFactory } from '../../java/util/concurrent/ThreadFactory.js';
import type { TimeUnit } from '../../java/util/concurrent/TimeUnit.js';
import type { List } from '../../java/util/List.js';
import { toFunction, type LongLike } from '../arguments.js';
import { declareClass } from '../classes.js';
import { Lifecycle } from './Lifecycle.js';
import { checked, runTask } from './tasks.js';

/** Starts a thread for each task, and queues nothing. */
export class ThreadPerTaskExecutor extends AbstractExecutorService {
  static {
    declareClass(this, 'java.util.concurrent.ThreadPerTaskExecutor');
  }

  readonly #newThread: (task: Runnable) => Thread | null;
  readonly #threads = new Set<Thread>();
  readonly #life = new Lifecycle(this, () => [...this.#threads].map(({ strand }) => strand));

  constructor(factory: ThreadFactory) {
    super();
    this.#newThread = toFunction(factory, 'newThread');
  }

  execute(task: Runnable): void {
    checked(task, 'run');
    if (this.#life.isShutdown) throw new RejectedExecutionException();
    const run = async (): Promise<void> => {
      try {
        await runTask(task);
      } finally {
        this.#threads.delete(thread!);
        this.#tryTerminate();
      }
    };
    const thread = this.#newThread({ run });
    if (!thread) throw new RejectedExecutionException();
    thread.start();
    this.#threads.add(thread);
  }

  #tryTerminate(): void {
    if (this.#life.isShutdown && this.#threads.size === 0) this.#life.terminate();
  }

  shutdown(): void {
    this.#life.isShutdown = true;
    this.#tryTerminate();
  }

  shutdownNow(): List<Runnable> {
    this.shutdown();
    for (const thread of this.#threads) thread.interrupt();
    return new ArrayList();
  }

  isShutdown(): boolean {
    return this.#life.isShutdown;
  }

  isTerminated(): boolean {
    return this.#life.isTerminated;
  }

  awaitTermination(timeout: LongLike, unit: TimeUnit): Promise<boolean> {
    return this.#life.await(timeout, unit);
  }
}
