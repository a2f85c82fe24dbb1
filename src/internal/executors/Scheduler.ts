// The engine of a ForkJoinPool. Each worker has a deque of the tasks that it forked; other threads' tasks are in one
// deque of submissions. A worker takes its own newest task, else a submission, else another worker's oldest.
//
// At most `parallelism` workers are at work. One that waits where the JDK would tell its pool (a join, a
// CompletableFuture, a Condition, a queue, a Phaser, a ManagedBlocker) does not count, so another takes its place.
import { InterruptedException } from '../../java/lang/InterruptedException.js';
import type { ForkJoinPool } from '../../java/util/concurrent/ForkJoinPool.js';
import type { ForkJoinWorkerThread } from '../../java/util/concurrent/ForkJoinWorkerThread.js';
import { RejectedExecutionException } from '../../java/util/concurrent/RejectedExecutionException.js';
import { classNameOf, isA } from '../classes.js';
import { captureContext, currentStrand, hasThreads } from '../threads/context.js';
import { afterEvents } from '../threads/host.js';
import type { Strand } from '../threads/Strand.js';
import { WaitQueue, type Waiter, type WaitKind } from '../threads/WaitQueue.js';
import type { Job } from './Job.js';
import { Lifecycle } from './Lifecycle.js';
import { TaskDeque } from './TaskDeque.js';
import { attempt, breather, isPending } from './tasks.js';
import { reportUncaught } from './uncaught.js';

/** How a pool is set up. */
export interface Settings {
  parallelism: number;
  readonly newThread: () => ForkJoinWorkerThread | null;
  /** What the names of its threads begin with. */
  readonly prefix: string;
  /** Whether a worker takes its own tasks oldest first. */
  readonly asyncMode: boolean;
  readonly maximumSize: number;
  readonly keepAlive: number;
  /** Whether a ManagedBlocker may block although no thread can take its place. */
  readonly maySaturate: () => boolean;
}

/** A thread of a pool. */
export interface Worker {
  readonly scheduler: Scheduler;
  readonly thread: ForkJoinWorkerThread;
  readonly index: number;
  readonly deque: TaskDeque<Job>;
  /** In how many managed waits it is. */
  blocks: number;
}

const workersByStrand = new WeakMap<Strand, Worker>();

/** The worker that a thread is, if any. */
export function workerOf(strand = currentStrand()): Worker | undefined {
  return workersByStrand.get(strand);
}

function isManaged({ queue, kind }: Waiter): boolean {
  const blocker = queue?.blocker;
  if (!blocker || kind === 'idle') return false;
  const managed = ['ForkJoinTask', 'CompletionStage', 'Condition', 'BlockingQueue'];
  return managed.some((type) => isA(blocker, type)) || classNameOf(blocker) === 'java.util.concurrent.Phaser';
}

/** Runs the tasks of one pool. */
export class Scheduler {
  readonly workers = new Set<Worker>();
  readonly submissions = new TaskDeque<Job>();
  /** The scheduled tasks that have not ended, each with whether it is periodic. */
  readonly delayed = new Map<Job, boolean>();
  readonly life: Lifecycle;
  cancelsDelayedOnShutdown = false;
  steals = 0;
  /** How many workers are in a managed wait. */
  blocked = 0;
  readonly #idle: WaitQueue<null, boolean>;
  readonly #quiescence: WaitQueue<null, boolean>;
  readonly #freeIndexes: number[] = [];
  /** How many tasks are under way in a host that has no threads. */
  #threadless = 0;
  /** How many workers are in `helpQuiesce` with nothing to help with. */
  #quiescing = 0;
  #threadsNamed = 0;

  constructor(
    readonly pool: ForkJoinPool,
    readonly settings: Settings,
  ) {
    this.life = new Lifecycle(pool, () => [...this.workers].map(({ thread }) => thread.strand));
    this.#idle = new WaitQueue(pool);
    this.#quiescence = new WaitQueue(pool);
  }

  /** How many workers are not idle. */
  get active(): number {
    return this.workers.size - this.#idle.size + this.#threadless;
  }

  /** How many tasks are in the workers' own deques. */
  get forked(): number {
    return [...this.workers].reduce((sum, { deque }) => sum + deque.size, 0);
  }

  get isQuiescent(): boolean {
    return this.active === this.#quiescing && !this.#oldest();
  }

  /** A name for a new thread. */
  nextThreadName(): string {
    return this.settings.prefix + ++this.#threadsNamed;
  }

  /** The running thread, if it is a worker of this pool. */
  currentWorker(): Worker | undefined {
    const worker = workerOf();
    return worker?.scheduler === this ? worker : undefined;
  }

  /** Takes a task from anyone. After a shutdown, only the pool's own workers may add to its work. */
  submit(job: Job, worker: Worker | null | undefined = this.currentWorker()): void {
    if (this.life.isStopped || (this.life.isShutdown && !worker)) throw new RejectedExecutionException();
    this.push(job, worker);
  }

  /** Queues a task with a worker, or among the submissions. */
  push(job: Job, worker: Worker | null | undefined, context = captureContext()): void {
    job.deque?.take(job);
    job.scheduler = this;
    job.context = context;
    (worker ? worker.deque : this.submissions).push(job);
    try {
      this.signal();
    } catch (thrown) {
      job.deque!.take(job);
      throw thrown;
    }
  }

  /** Puts one more worker to work, if there is a task for it and the parallelism allows. */
  signal(): void {
    if (this.active - this.blocked >= this.settings.parallelism || !this.#oldest()) return;
    if (this.#idle.last) this.#idle.wake(this.#idle.last, true);
    else if (!hasThreads()) this.#runWithoutThread();
    else if (this.workers.size < this.settings.maximumSize && !this.life.isStopped) this.#addWorker();
  }

  /** In a browser each task runs as `main`. Nothing can tell when one blocks, so there is no limit on their number. */
  #runWithoutThread(): void {
    afterEvents(async () => {
      const job = this.steal();
      if (!job) return this.#settle();
      this.#threadless++;
      this.blocked++;
      await job.run();
      this.#threadless--;
      this.blocked--;
      this.#settle();
    });
  }

  #addWorker(): void {
    const thread = this.settings.newThread();
    if (!thread) return;
    const index = this.#freeIndexes.pop() ?? this.workers.size;
    const worker: Worker = { scheduler: this, thread, index, deque: new TaskDeque(), blocks: 0 };
    const managedWaits = new Set<Waiter>();
    thread.strand.onWait = (waiter, change) => {
      if (change === 1 ? isManaged(waiter) && managedWaits.add(waiter) : managedWaits.delete(waiter)) {
        this.#changeBlocks(worker, change);
      }
    };
    workersByStrand.set(thread.strand, worker);
    thread.start();
    this.workers.add(worker);
  }

  #changeBlocks(worker: Worker, change: 1 | -1): void {
    if (!this.workers.has(worker)) return;
    worker.blocks += change;
    if (worker.blocks !== (change === 1 ? 1 : 0)) return;
    this.blocked += change;
    // The wait has begun and must not fail now, so a factory that throws is only reported.
    if (change === 1)
      void attempt(
        () => this.signal(),
        () => {},
        reportUncaught,
      );
  }

  /** Awaits `block` with another worker standing in for this one. */
  async whileBlocked(worker: Worker, block: () => Promise<void>): Promise<void> {
    const isAlone = this.active - this.blocked <= 1 && this.#idle.size === 0;
    if (isAlone && this.workers.size >= this.settings.maximumSize && !this.settings.maySaturate()) {
      throw new RejectedExecutionException('Thread limit exceeded replacing blocked worker');
    }
    this.#changeBlocks(worker, 1);
    try {
      await block();
    } finally {
      this.#changeBlocks(worker, -1);
    }
  }

  #oldest(): Job | null {
    if (this.submissions.oldest) return this.submissions.oldest;
    for (const { deque } of this.workers) if (deque.oldest) return deque.oldest;
    return null;
  }

  /** Takes the oldest submission, or else the oldest task of some worker. */
  steal(): Job | null {
    const job = this.#oldest();
    return job && job.deque!.take(job);
  }

  /** Takes the newest queued task that passes `test`. O(n). */
  takeIf(test: (job: Job) => boolean): Job | null {
    for (const deque of [...[...this.workers].map((worker) => worker.deque), this.submissions]) {
      for (let job = deque.newest; job; job = job.older) if (test(job)) return deque.take(job);
    }
    return null;
  }

  /** The task that a worker would take next from its own deque. */
  nextLocal({ deque }: Worker): Job | null {
    return this.settings.asyncMode ? deque.oldest : deque.newest;
  }

  /** Takes a task for a worker, from anywhere. */
  poll(worker: Worker): Job | null {
    const own = worker.deque.take(this.nextLocal(worker));
    if (own) return own;
    const stolen = this.steal();
    if (stolen) this.steals++;
    return stolen;
  }

  /** Starts a worker's next task, and tells whether there was one. It is apart so that an idle worker holds no task. */
  #runNext(worker: Worker): boolean | PromiseLike<unknown> {
    if (this.active - this.blocked > this.settings.parallelism && worker.deque.size === 0) return false;
    const job = this.poll(worker);
    if (!job) return false;
    worker.thread.strand.takeInterrupt();
    this.signal();
    const running = job.runQueued();
    return isPending(running) ? running : true;
  }

  /** A worker's life: it ends when the pool stops, or after the keep-alive time without work. */
  async work(worker: Worker): Promise<void> {
    for (let count = 0; !this.life.isStopped;) {
      const running = this.#runNext(worker);
      if (running) {
        await running;
        const pause = breather(++count);
        if (pause) await pause;
      } else if (!(await this.#rest(worker)) && !this.#oldest()) return;
    }
  }

  /** Waits for work. Gives false if none came in time. */
  #rest({ thread }: Worker): Promise<boolean> {
    thread.strand.takeInterrupt();
    if (!thread.preservesThreadLocals) thread.strand.locals = thread.strand.inheritables = null;
    const resting = this.#idle.waitFor(this.settings.keepAlive, null, false, 'idle');
    this.#settle();
    return resting.catch((thrown) => thrown instanceof InterruptedException);
  }

  /** Takes a worker off the books. What it had forked goes to the others. */
  retire(worker: Worker, failed: boolean): void {
    this.workers.delete(worker);
    this.#freeIndexes.push(worker.index);
    if (worker.blocks > 0) this.blocked--;
    while (worker.deque.oldest) this.submissions.push(worker.deque.take(worker.deque.oldest)!);
    // If every thread fails as it starts, replacing them at once would leave no turn for anything else.
    if (failed) afterEvents(() => this.signal());
    else this.signal();
    this.#settle();
  }

  /** Notes that a scheduled task has ended. */
  forgetDelayed(job: Job): void {
    this.delayed.delete(job);
    this.#settle();
  }

  /** Acts on the pool having run out of work, if it has. */
  #settle(): void {
    const { life } = this;
    if (this.isQuiescent) {
      this.#quiescence.wakeAll(true);
      if (life.isShutdown && this.delayed.size === 0 && this.#quiescing === 0) life.isStopped = true;
    }
    if (!life.isStopped) return;
    this.#idle.wakeAll(true);
    if (this.active === 0 && !life.isTerminated) life.terminate();
  }

  /** Waits at most `nanos` until no task is queued or running. A worker helps, and does not count itself. */
  async quiesce(nanos: number, kind: WaitKind = 'uninterruptible'): Promise<boolean> {
    const worker = this.currentWorker();
    if (worker) for (let job = this.poll(worker); job; job = this.poll(worker)) await job.runQueued();
    if (worker) this.#quiescing++;
    if (worker) this.#changeBlocks(worker, 1);
    try {
      this.#settle();
      return this.isQuiescent || (await this.#quiescence.waitFor(nanos, null, false, kind));
    } finally {
      if (worker) this.#quiescing--;
      if (worker) this.#changeBlocks(worker, -1);
    }
  }

  /** Refuses new submissions, and cancels the scheduled tasks that would keep the pool from ending. */
  shutdown(): void {
    this.life.isShutdown = true;
    const cancelsAll = this.cancelsDelayedOnShutdown || this.life.isStopped;
    for (const [job, isPeriodic] of [...this.delayed]) if (isPeriodic || cancelsAll) job.task.cancel(false);
    this.#settle();
  }

  /** Cancels every task that has not begun, and interrupts the workers. */
  stop(): void {
    this.life.isStopped = true;
    for (let job = this.steal(); job; job = this.steal()) job.task.cancel(false);
    for (const { thread } of this.workers) thread.interrupt();
    this.shutdown();
  }
}
