// The queue of a ScheduledThreadPoolExecutor. Its workers wait idly, so it is the timer for the head that keeps the
// process alive: for as long as the queue holds a task that has not been cancelled, unless the workers are daemons.
import type { RunnableScheduledFuture } from '../../java/util/concurrent/RunnableScheduledFuture.js';
import { declareClass } from '../classes.js';
import { DelayChannel } from '../queues/DelayChannel.js';
import { DelayStore } from '../queues/HeapStore.js';
import { UnboundedQueueBase } from '../queues/UnboundedQueueBase.js';
import type { KeepAlive } from '../threads/timers.js';

type Task = RunnableScheduledFuture<unknown>;

class TaskStore extends DelayStore<Task> {
  /** The queued tasks that will still run. */
  readonly live = new Set<unknown>();

  override push(task: Task): void {
    super.push(task);
    if (!task.isCancelled()) this.live.add(task);
  }

  override shift(): Task | null {
    this.live.delete(this.peek());
    return super.shift();
  }

  override remove(task: unknown): boolean {
    this.live.delete(task);
    return super.remove(task);
  }

  override removeSame(task: Task): void {
    this.live.delete(task);
    super.removeSame(task);
  }

  override removeIf(test: (task: Task) => boolean): boolean {
    const unwanted = new Set(this.toArray().filter((task) => test(task)));
    for (const task of unwanted) this.live.delete(task);
    this.heap.replaceWith(this.heap.elements.filter((task) => !unwanted.has(task)));
    this.onRemoval?.();
    return unwanted.size > 0;
  }

  override clear(): void {
    this.live.clear();
    super.clear();
  }
}

class TaskChannel extends DelayChannel<Task> {
  constructor(readonly tasks: TaskStore) {
    super(tasks);
  }

  protected override keepAlive(): KeepAlive {
    return this.tasks.live.size > 0 ? this.takers.first!.strand.keepAlive : 'daemon';
  }

  override offer(task: Task): boolean {
    super.offer(task);
    if (this.tasks.live.size === 1) this.admit();
    return true;
  }
}

/** Holds scheduled tasks back until they are due. */
export class DelayedWorkQueue extends UnboundedQueueBase<Task> {
  static {
    declareClass(this, 'java.util.concurrent.ScheduledThreadPoolExecutor$DelayedWorkQueue');
  }

  readonly #channel: TaskChannel;

  constructor() {
    const channel = new TaskChannel(new TaskStore());
    super(channel);
    this.#channel = channel;
  }

  /** Notes that a task, which may stay queued, has been cancelled. */
  noteCancelled(task: Task): void {
    const { live } = this.#channel.tasks;
    if (live.delete(task) && live.size === 0) this.#channel.admit();
  }
}
