import {
  ArrayList,
  CountDownLatch,
  CountedCompleter,
  ForkJoinPool,
  ForkJoinTask,
  ForkJoinWorkerThread,
  RecursiveAction,
  RecursiveTask,
  Thread,
} from '../../src/index.js';

class Action extends RecursiveAction {
  constructor(work) {
    super();
    this.work = work;
  }
  compute() {
    return this.work();
  }
}

class Leaf extends CountedCompleter {
  compute() {
    this.tryComplete();
  }
}

test('joins 300 deep finish on a pool of one', async () => {
  class Depth extends RecursiveTask {
    constructor(left) {
      super();
      this.left = left;
    }
    async compute() {
      return this.left === 0 ? 0 : 1 + (await new Depth(this.left - 1).fork().join());
    }
  }
  const task = new Depth(300);
  expect(await new ForkJoinPool(1).invoke(task)).toBe(300);
  expect(task.getRawResult()).toBe(300);
});

test('a RecursiveAction has no result, and invokeAll waits for each', async () => {
  const log = [];
  const part = (name) => new Action(() => Thread.sleep(1).then(() => log.push(name)));
  const whole = new Action(() => ForkJoinTask.invokeAll(part('a'), part('b')));
  expect(await new ForkJoinPool(1).invoke(whole)).toBeNull();
  expect([log.sort(), whole.getRawResult()]).toEqual([['a', 'b'], null]);
});

test('a direct subclass of ForkJoinTask stays open while exec says so', async () => {
  class Open extends ForkJoinTask {
    exec() {
      return false;
    }
    getRawResult() {
      return this.value;
    }
    setRawResult(value) {
      this.value = value;
    }
  }
  const task = new Open();
  const result = task.invoke();
  expect(task.isDone()).toBe(false);
  task.complete(7);
  expect(await result).toBe(7);
});

test('a worker can look at and take back what is queued', async () => {
  const pool = new ForkJoinPool(1);
  const [older, newer, outside, second, third] = Array.from({ length: 5 }, () => new Action(() => {}));
  const drained = new ArrayList();
  const inspect = () => {
    older.fork();
    newer.fork();
    for (const task of [outside, second, third]) pool.externalSubmit(task);
    const { peekNextLocalTask, pollNextLocalTask, pollTask, pollSubmission } = ForkJoinTask;
    return [
      peekNextLocalTask(),
      pollNextLocalTask(),
      pollTask(),
      pollSubmission(),
      pool.pollSubmission(),
      pool.drainTasksTo(drained),
      drained.get(0),
    ];
  };
  const seen = await pool.submit(inspect).get();
  [newer, newer, older, outside, second, 1, third].forEach((expected, index) => expect(seen[index]).toBe(expected));
});

test('another worker stands in during managedBlock', async () => {
  const pool = new ForkJoinPool(1);
  const latch = new CountDownLatch(1);
  const blocker = { block: () => latch.await().then(() => true), isReleasable: () => latch.getCount() === 0 };
  const blocked = pool.submit(() => ForkJoinPool.managedBlock(blocker).then(() => pool.getPoolSize()));
  pool.execute(() => latch.countDown());
  expect(await blocked.get()).toBe(2);
});

test.each([[(pool) => [pool]], [(pool) => [null, pool, true]]])(
  "a worker's hooks run at its start and its end",
  async (argumentsFor) => {
    const log = [];
    class Worker extends ForkJoinWorkerThread {
      onStart() {
        log.push('start');
      }
      onTermination(thrown) {
        log.push(`end: ${thrown}`);
        return super.onTermination(thrown);
      }
    }
    const pool = new ForkJoinPool(1, (owner) => new Worker(...argumentsFor(owner)), null, false);
    pool.execute(() => log.push('task'));
    await pool.close();
    expect(log).toEqual(['start', 'task', 'end: null']);
  },
);

test('helpComplete runs the queued tasks that report to this one', async () => {
  const root = new Leaf();
  const help = async () => {
    root.setPendingCount(1);
    new Leaf(root).fork();
    new Leaf(root).fork();
    await root.helpComplete(1);
    const halfway = root.isDone();
    await root.helpComplete(5);
    return [halfway, root.isDone()];
  };
  expect(await new ForkJoinPool(1).submit(help).get()).toEqual([false, true]);
});

test("a pool's newTaskFor makes a ForkJoinTask that has not run", async () => {
  const pool = new ForkJoinPool(1);
  for (const [task, result] of [
    [pool.newTaskFor(() => 'called'), 'called'],
    [pool.newTaskFor(() => {}, 'given'), 'given'],
  ]) {
    expect([task instanceof ForkJoinTask, task.isDone()]).toEqual([true, false]);
    await task.run();
    expect(await task.get()).toBe(result);
  }
});

test('a task that keeps no result joins to null when it is completed by hand', async () => {
  const [action, completer] = [new Action(() => {}), new Leaf()];
  action.complete(null);
  completer.complete('dropped');
  expect([await action.join(), await completer.join()]).toEqual([null, null]);
});

test('by default a failure goes on to the completer', () => {
  const root = new Leaf();
  new Leaf(root).completeExceptionally(new Error('boom'));
  expect(root.isCompletedAbnormally()).toBe(true);
});
