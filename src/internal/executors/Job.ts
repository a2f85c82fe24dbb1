// The engine's side of a ForkJoinTask: its outcome, its waiters and its place in a pool.
import type { ForkJoinTask } from '../../java/util/concurrent/ForkJoinTask.js';
import { canonical } from '../equality.js';
import { currentStrand, runInContext, type Context } from '../threads/context.js';
import type { Strand } from '../threads/Strand.js';
import { WaitQueue } from '../threads/WaitQueue.js';
import { FutureState } from './FutureState.js';
import type { Scheduler } from './Scheduler.js';
import type { Linked, TaskDeque } from './TaskDeque.js';
import { attempt } from './tasks.js';

/** The state of one ForkJoinTask. */
export class Job implements Linked<Job> {
  state = FutureState.RUNNING;
  /** What it threw, and in which thread. Its result is the task's own business. */
  thrown: unknown = null;
  thrower: Strand | null = null;
  /** The thread that is in its `exec`. */
  runner: Strand | null = null;
  /** The pool that it was last handed to, and the context of the code that did so. */
  scheduler: Scheduler | null = null;
  context: Context | null = null;
  deque: TaskDeque<Job> | null = null;
  older: Job | null = null;
  newer: Job | null = null;
  /** Called once, when it ends. */
  onDone: (() => void) | null = null;
  #waiters: WaitQueue<null, boolean> | null = null;

  constructor(readonly task: ForkJoinTask<unknown>) {}

  get isDone(): boolean {
    return this.state !== FutureState.RUNNING;
  }

  /** Where threads wait for its end, which wakes them with true. */
  get waiters(): WaitQueue<null, boolean> {
    return (this.#waiters ??= new WaitQueue(this.task, { holders: () => (this.runner ? [this.runner] : []) }));
  }

  /** Ends it, and tells whether it had not ended before. */
  end(state: FutureState, thrown: unknown = null): boolean {
    if (this.isDone) return false;
    const { onDone } = this;
    this.state = state;
    this.thrown = canonical(thrown);
    if (state === FutureState.FAILED) this.thrower = currentStrand();
    this.context = this.onDone = null;
    this.#waiters?.wakeAll(true);
    onDone?.();
    return true;
  }

  /** Runs the task in the calling thread, unless it has ended. Returns a promise if it is async. */
  run(): unknown {
    if (this.isDone) return undefined;
    const { task } = this;
    this.runner = currentStrand();
    return attempt(
      () => task['exec'](),
      (isComplete) => {
        this.runner = null;
        if (isComplete) this.end(FutureState.SUCCESS);
      },
      (thrown) => {
        this.runner = null;
        task.fail(thrown);
      },
    );
  }

  /** Runs a task that was queued, in the context of the code that queued it. */
  runQueued(): unknown {
    return runInContext(this.context, () => this.run());
  }
}
