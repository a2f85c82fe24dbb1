/** What a {@link TaskDeque} holds. The links are in the element, so that it can leave from the middle in O(1). */
export interface Linked<T extends Linked<T>> {
  deque: TaskDeque<T> | null;
  older: T | null;
  newer: T | null;
}

/** The tasks that wait in one place of a ForkJoinPool. */
export class TaskDeque<T extends Linked<T>> {
  oldest: T | null = null;
  newest: T | null = null;
  size = 0;

  /** Adds a task that is in no deque. */
  push(task: T): void {
    task.deque = this;
    task.older = this.newest;
    if (this.newest) this.newest.newer = task;
    else this.oldest = task;
    this.newest = task;
    this.size++;
  }

  /** Takes a task of this deque out, and returns it. */
  take(task: T | null): T | null {
    if (!task) return null;
    const { older, newer } = task;
    if (older) older.newer = newer;
    else this.oldest = newer;
    if (newer) newer.older = older;
    else this.newest = older;
    task.deque = task.older = task.newer = null;
    this.size--;
    return task;
  }
}
