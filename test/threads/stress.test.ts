import {
  InterruptedException,
  Random,
  ReentrantLock,
  ReentrantReadWriteLock,
  Semaphore,
  synchronized,
  Thread,
  TimeUnit,
} from '../../src/index.js';
import { pendingTimers } from '../../src/internal/threads/timers.js';
import { runNode, settle } from './support.js';

test('1,000 threads with timeouts and interrupts keep exclusion, and leave nothing behind', async () => {
  const random = new Random(166);
  const [lock, both, permits, monitor] = [new ReentrantLock(), new ReentrantReadWriteLock(true), new Semaphore(5), {}];
  const changed = lock.newCondition();
  const inside = { lock: 0, read: 0, write: 0, permits: 0, monitor: 0 };
  const most = { ...inside };
  const seen = { entered: 0, late: 0, interrupted: 0, mixed: 0, finished: 0 };
  const limit = () => [random.nextInt(20_000), TimeUnit.MICROSECONDS];

  const stay = async (name, weight = 1) => {
    seen.entered++;
    inside[name] += weight;
    most[name] = Math.max(most[name], inside[name]);
    if (inside.read > 0 && inside.write > 0) seen.mixed++;
    await (random.nextInt(4) === 0 ? Thread.yield() : null);
    inside[name] -= weight;
  };
  const hold = async (wanted, body) => {
    const ways = [() => wanted.lock(), () => wanted.lockInterruptibly(), () => wanted.tryLock(...limit())];
    if ((await ways[random.nextInt(3)]()) === false) return void seen.late++;
    await body().finally(() => wanted.unlock());
  };
  const actions = [
    () => hold(lock, () => hold(lock, () => stay('lock'))),
    () => hold(lock, () => changed.await(...limit()).finally(() => stay('lock'))),
    () => hold(lock, async () => changed.signal()),
    () => hold(both.readLock(), () => stay('read')),
    () => hold(both.writeLock(), () => stay('write')),
    () => synchronized(monitor, () => stay('monitor')),
    async (count = 1 + random.nextInt(3)) => {
      if (await permits.tryAcquire(count, ...limit())) await stay('permits', count).then(() => permits.release(count));
    },
  ];
  const work = async () => {
    for (let round = 0; round < 6; round++) {
      if (random.nextInt(3) === 0) threads[random.nextInt(threads.length)].interrupt();
      await actions[random.nextInt(actions.length)]().catch((thrown) => {
        if (!(thrown instanceof InterruptedException)) throw thrown;
        seen.interrupted++;
      });
    }
    seen.finished++;
  };
  const threads = Array.from({ length: 1000 }, () => new Thread(work));
  for (const thread of threads) thread.start();
  for (const thread of threads) await thread.join();

  expect(seen).toMatchObject({ finished: 1000, mixed: 0 });
  expect(Math.min(seen.entered, seen.late, seen.interrupted, most.read - 1)).toBeGreaterThan(0);
  expect(most).toMatchObject({ lock: 1, write: 1, monitor: 1, permits: 5 });
  expect([lock.isLocked(), both.isWriteLocked(), both.getReadLockCount()]).toEqual([false, false, 0]);
  expect([lock, both, permits].map((each) => each.getQueueLength())).toEqual([0, 0, 0]);
  expect([permits.availablePermits(), pendingTimers()]).toEqual([5, 0]);
});

test('100,000 waiters queue, time out and leave, with about the same work for each as 1,000', async () => {
  const { stdout, ...ending } = await runNode('test/threads/programs/crowd.js');
  expect(ending).toEqual({ code: 0, stderr: '' });
  const [few, many] = JSON.parse(stdout);
  expect(many).toMatchObject({ queued: 100_000, timedOut: 100_000, left: 0 });
  expect(few.stepsEach).toBeGreaterThan(10);
  // The heap of timers adds a logarithm. A scan of the queue would make this 100.
  expect(many.stepsEach / few.stepsEach).toBeLessThan(2);
});

describe('faults that other lock libraries have had', () => {
  test('four tasks that each lock and unlock all finish', async () => {
    const lock = new ReentrantLock();
    const task = async (name) => {
      await lock.lock();
      lock.unlock();
      return name;
    };
    expect(await Promise.all([1, 2, 3, 4].map(task))).toEqual([1, 2, 3, 4]);
  });

  test('a waiter that timed out takes no permit later', async () => {
    const permits = new Semaphore(0);
    expect(await permits.tryAcquire(1, TimeUnit.MILLISECONDS)).toBe(false);
    permits.release();
    expect([permits.availablePermits(), permits.getQueueLength()]).toEqual([1, 0]);
  });

  test('a wait of 30 days does not overflow the timer', async () => {
    const permits = new Semaphore(0);
    const waiting = permits.tryAcquire(30, TimeUnit.DAYS);
    await Thread.sleep(50);
    await settle();
    expect(permits.getQueueLength()).toBe(1);
    permits.release();
    expect([await waiting, pendingTimers()]).toEqual([true, 0]);
  });

  test('a release without an acquire adds a permit', () => {
    const permits = new Semaphore(1);
    permits.release();
    expect(permits.availablePermits()).toBe(2);
  });
});
