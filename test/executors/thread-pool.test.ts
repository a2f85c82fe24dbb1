import { AsyncLocalStorage } from 'node:async_hooks';
import { setTimeout } from 'node:timers/promises';
import {
  AbstractExecutorService,
  Executors,
  FutureTask,
  IllegalStateException,
  LinkedBlockingQueue,
  ScheduledThreadPoolExecutor,
  Thread,
  ThreadLocal,
  ThreadPoolExecutor,
  TimeUnit,
} from '../../src/index.js';
import { runProgram } from '../threads/support.js';

test("a queued task sees its submitter's context, and a ThreadLocal stays with the pool's thread", async () => {
  const storage = new AsyncLocalStorage();
  const runs = ThreadLocal.withInitial(() => 0);
  const pool = Executors.newFixedThreadPool(2);
  const task = async () => {
    runs.set(runs.get() + 1);
    await Thread.yield();
    return [storage.getStore(), runs.get()];
  };
  const futures = ['a', 'b', 'c'].map((name) => storage.run(name, () => pool.submit(task)));
  expect(await Promise.all(futures.map((future) => future.get()))).toEqual([
    ['a', 1],
    ['b', 1],
    ['c', 2],
  ]);
  await pool.close();
});

test('an async task holds its thread until it settles, and disposing waits for the last', async () => {
  const pool = Executors.newFixedThreadPool(3);
  const counts = { running: 0, most: 0, done: 0 };
  for (let index = 0; index < 10; index++) {
    pool.execute(async () => {
      counts.most = Math.max(counts.most, ++counts.running);
      await setTimeout(1);
      counts.running--;
      counts.done++;
    });
  }
  await pool[Symbol.asyncDispose]();
  expect(counts).toEqual({ running: 0, most: 3, done: 10 });
  expect(pool.isTerminated()).toBe(true);
});

test('the hooks run around each task, and once at the end', async () => {
  const log = [];
  class Pool extends ThreadPoolExecutor {
    async beforeExecute(thread) {
      await Thread.yield();
      log.push(`before, on the worker: ${thread === Thread.currentThread()}`);
    }
    afterExecute(_task, thrown) {
      log.push(`after: ${thrown}`);
    }
    terminated() {
      log.push('terminated');
    }
  }
  const factory = (work) =>
    Thread.ofPlatform()
      .uncaughtExceptionHandler(() => {})
      .unstarted(work);
  const pool = new Pool(1, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue(), factory);
  pool.execute(() => log.push('task'));
  pool.execute(() => Promise.reject(new IllegalStateException('boom')));
  await pool.close();
  const before = 'before, on the worker: true';
  expect(log).toEqual([
    before,
    'task',
    'after: null',
    before,
    'after: java.lang.IllegalStateException: boom',
    'terminated',
  ]);
});

test('a subclass that supplies only execute gets submit, and chooses its futures', async () => {
  class Marked extends FutureTask {}
  class Direct extends AbstractExecutorService {
    execute(task) {
      void task.run();
    }
    newTaskFor(...args) {
      return new Marked(...args);
    }
  }
  const futures = [new Direct().submit(() => 1), new Direct().submit(() => {}, 2)];
  expect(futures.map((future) => [future instanceof Marked, future.resultNow()])).toEqual([
    [true, 1],
    [true, 2],
  ]);
  expect(await new Direct().invokeAny([() => 3])).toBe(3);
});

test('decorateTask sees each scheduled task', async () => {
  const seen = [];
  class Pool extends ScheduledThreadPoolExecutor {
    decorateTask(work, task) {
      seen.push(work);
      return super.decorateTask(work, task);
    }
  }
  const pool = new Pool(1);
  const [callable, runnable] = [{ call: () => 1 }, { run() {} }];
  expect(await pool.schedule(callable, 1, TimeUnit.MILLISECONDS).get()).toBe(1);
  expect(await pool.schedule(runnable, 1, TimeUnit.MILLISECONDS).get()).toBeNull();
  expect(seen).toEqual([callable, runnable]);
  await pool.close();
});

test("a FutureTask's subclass can run it again, end it, and learn of its end", async () => {
  const log = [];
  class Watched extends FutureTask {
    done() {
      log.push(this.state().name());
    }
  }
  const task = new Watched(() => log.push('ran'));
  expect([await task.runAndReset(), await task.runAndReset()]).toEqual([true, true]);
  task.set(7);
  task.setException(new IllegalStateException('too late'));
  new Watched(() => {}).setException(new IllegalStateException('boom'));
  expect([await task.get(), await task.runAndReset()]).toEqual([7, false]);
  expect(log).toEqual(['ran', 'ran', 'SUCCESS', 'FAILED']);
});

test.each([
  ['an idle pool lets the process exit', 'console.log(await Executors.newCachedThreadPool().submit(() => 1).get());'],
  [
    'queued work keeps it alive',
    'const pool = Executors.newFixedThreadPool(1); pool.execute(() => Thread.sleep(20)); pool.execute(() => console.log(1));',
  ],
  [
    'scheduled work keeps it alive',
    'Executors.newScheduledThreadPool(1).schedule(() => console.log(1), 20, TimeUnit.MILLISECONDS);',
  ],
  [
    'cancelled work does not',
    'Executors.newScheduledThreadPool(1).schedule(() => {}, 1, TimeUnit.DAYS).cancel(false); console.log(1);',
  ],
])('%s', async (_, program) => {
  expect(await runProgram(program)).toEqual({ code: 0, stdout: '1', stderr: '' });
});
