import { AsyncLocalStorage, createHook } from 'node:async_hooks';
import { setTimeout as delay } from 'node:timers/promises';
import {
  IllegalMonitorStateException,
  notify,
  ReentrantLock,
  ReentrantReadWriteLock,
  synchronized,
  Thread,
  TimeUnit,
  wait,
} from '../../src/index.js';
import { runNode, settle } from './support.js';

describe('the rules for code outside any Thread', () => {
  let seen;
  beforeAll(async () => {
    const { stdout, ...ending } = await runNode('test/threads/programs/rows.js');
    expect(ending).toEqual({ code: 0, stderr: '' });
    seen = JSON.parse(stdout);
  });

  test('code that awaited a lock may lock again', () => {
    expect(seen.counts).toEqual({ ReentrantLock: [2, 1, 0], WriteLock: [2, 1, 0], ReadLock: [2, 1, 0] });
    expect(Object.values(seen.nested)).toEqual(Array(4).fill('entered'));
  });

  test('siblings, timers and HTTP handlers go in one at a time', () => {
    expect(Object.keys(seen.most)).toHaveLength(36);
    expect(Object.entries(seen.most).filter(([, most]) => most !== 1)).toEqual([]);
  });

  test('locking again after a timer names Thread.spawn, and works there', () => {
    const refusal = expect.stringMatching(/IllegalStateException.*Thread\.spawn/);
    expect(Object.values(seen.late)).toEqual(Array(4).fill(refusal));
    expect(Object.values(seen.lateInThread)).toEqual(Array(4).fill('entered'));
  });
});

describe('outside any Thread', () => {
  test('another flow does not see itself as the holder', async () => {
    const lock = new ReentrantLock();
    const holder = (async () => {
      await lock.lock();
      await delay(5);
      expect(lock.isHeldByCurrentThread()).toBe(true);
      lock.unlock();
    })();
    await null;
    expect([lock.isHeldByCurrentThread(), lock.tryLock(), await lock.tryLock(0, TimeUnit.DAYS)]).toEqual([
      false,
      false,
      false,
    ]);
    await holder;
  });

  test('tryLock admits one of two siblings, which then holds the lock', async () => {
    const lock = new ReentrantLock();
    const attempt = async () => {
      if (!lock.tryLock()) return 'refused';
      await delay(1);
      const count = lock.getHoldCount();
      lock.unlock();
      return count;
    };
    expect(await Promise.all([attempt(), attempt()])).toEqual([1, 'refused']);
  });

  test('a timer that the holder set up is refused, and not let in', async () => {
    const lock = new ReentrantLock();
    await lock.lock();
    await expect(new Promise((resolve) => setTimeout(() => resolve(lock.lock())))).rejects.toThrow('Thread.spawn');
    expect(lock.getHoldCount()).toBe(1);
    lock.unlock();
  });

  test('a lock taken through a helper can be unlocked while others queue', async () => {
    const lock = new ReentrantLock();
    const order = [];
    const acquire = async () => void (await lock.lock());
    const work = async (name) => {
      await acquire();
      order.push(name);
      await delay(1);
      order.push(name);
      lock.unlock();
    };
    await Promise.all([work('a'), work('b')]);
    expect(order).toEqual(['a', 'a', 'b', 'b']);
  });

  test('a waiter that a nextTick callback lets in is the holder', async () => {
    const lock = new ReentrantLock();
    await new Promise((resolve) =>
      setTimeout(() => {
        void Promise.resolve().then(() => process.nextTick(() => lock.unlock()));
        lock.tryLock();
        resolve(
          (async () => {
            await lock.lock();
            expect(lock.tryLock()).toBe(true);
          })(),
        );
      }),
    );
    expect(lock.isLocked()).toBe(true);
  });

  test("the holder keeps the program's own context, also with an async hook on", async () => {
    const lock = new ReentrantLock();
    const storage = new AsyncLocalStorage();
    const work = async () => {
      await lock.lock();
      await lock.lock();
      const seen = [storage.getStore(), lock.getHoldCount()];
      lock.unlock();
      lock.unlock();
      return seen;
    };
    const works = Promise.all([storage.run('a', work), storage.run('b', work)]);
    const hook = createHook({ init() {} }).enable();
    expect(await works.finally(() => hook.disable())).toEqual([
      ['a', 2],
      ['b', 2],
    ]);
  });

  test('flows wait on a condition and signal each other', async () => {
    const lock = new ReentrantLock();
    const ready = lock.newCondition();
    const waiter = (async () => {
      await lock.lock();
      await ready.await();
      await lock.lock();
      return lock.getHoldCount();
    })();
    await settle();
    await lock.lock();
    ready.signal();
    lock.unlock();
    expect(await waiter).toBe(2);
  });

  test('only the flow inside synchronized may notify', async () => {
    const monitor = {};
    const waiter = synchronized(monitor, async () => {
      await wait(monitor);
      return Thread.holdsLock(monitor);
    });
    const notifier = synchronized(monitor, () => delay(1).then(() => notify(monitor)));
    expect(() => notify(monitor)).toThrow(IllegalMonitorStateException);
    expect(await Promise.all([waiter, notifier])).toEqual([true, undefined]);
  });

  test('readers share the lock, and a new one queues behind a writer', async () => {
    const lock = new ReentrantReadWriteLock();
    const events = [];
    const use = async (half, name) => {
      await half.lock();
      events.push(`${name} ${lock.getReadLockCount()} ${lock.getReadHoldCount()}`);
      await settle();
      half.unlock();
    };
    const [read, write] = [lock.readLock(), lock.writeLock()];
    await Promise.all([use(read, 'a'), use(read, 'b'), use(write, 'c'), use(read, 'd')]);
    expect(events).toEqual(['a 2 1', 'b 2 1', 'c 0 0', 'd 1 1']);
  });
});
