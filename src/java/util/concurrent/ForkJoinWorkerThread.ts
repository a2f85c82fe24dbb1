import { nonNull, wrongArgument } from '../../../internal/arguments.js';
import { declareClass } from '../../../internal/classes.js';
import { workerOf } from '../../../internal/executors/Scheduler.js';
import { isPending } from '../../../internal/executors/tasks.js';
import { Thread } from '../../lang/Thread.js';
import type { ForkJoinPool } from './ForkJoinPool.js';

/** A thread of a ForkJoinPool. It is a daemon. Subclass it, and give the pool a factory, to use its two hooks. */
export class ForkJoinWorkerThread extends Thread {
  static {
    declareClass(this, 'java.util.concurrent.ForkJoinWorkerThread');
  }

  readonly #pool: ForkJoinPool;
  /** @internal Whether its ThreadLocals outlive a spell of work. */
  readonly preservesThreadLocals: boolean;

  /** Makes a worker for `pool`. */
  protected constructor(pool: ForkJoinPool);
  /** There are no thread groups here. Without `preserveThreadLocals`, the values are dropped whenever it falls idle. */
  protected constructor(group: null, pool: ForkJoinPool, preserveThreadLocals: boolean);
  protected constructor(...args: [ForkJoinPool] | [null, ForkJoinPool, boolean]) {
    if (args.length > 1 && args[0] != null) throw wrongArgument('null for the thread group', args[0]);
    const pool = nonNull(args.length === 1 ? args[0] : args[1]);
    super(null, null, pool.scheduler.nextThreadName(), 0, args[2] !== false);
    this.#pool = pool;
    this.preservesThreadLocals = args[2] !== false;
    this.setDaemon(true);
    this.setUncaughtExceptionHandler(pool.getUncaughtExceptionHandler());
  }

  /** @internal What the default factory makes. */
  static create(pool: ForkJoinPool, preserveThreadLocals: boolean): ForkJoinWorkerThread {
    return new ForkJoinWorkerThread(null, pool, preserveThreadLocals);
  }

  /** The pool that it works for. */
  getPool(): ForkJoinPool {
    return this.#pool;
  }

  /** A small number, from 0, that no other live thread of the pool has. */
  getPoolIndex(): number {
    return workerOf(this.strand)?.index ?? 0;
  }

  /** How many tasks it has forked that nobody has begun. */
  getQueuedTaskCount(): number {
    return workerOf(this.strand)?.deque.size ?? 0;
  }

  /** A hook that the thread calls, and awaits, before its first task. */
  protected onStart(): unknown {
    return undefined;
  }

  /** A hook that the thread calls, and awaits, as it ends, with the exception that ends it or `null`. */
  protected onTermination(_thrown: unknown): unknown {
    return undefined;
  }

  /** Runs the pool's tasks. The pool starts the thread; do not call this. */
  override async run(): Promise<void> {
    const worker = workerOf(this.strand);
    if (!worker) return;
    let failure: unknown = null;
    try {
      const starting = this.onStart();
      if (isPending(starting)) await starting;
      await worker.scheduler.work(worker);
    } catch (thrown) {
      failure = thrown;
      throw thrown;
    } finally {
      try {
        await this.onTermination(failure);
      } finally {
        worker.scheduler.retire(worker, failure !== null);
      }
    }
  }
}
