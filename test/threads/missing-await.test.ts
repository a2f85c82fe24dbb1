import { ReentrantLock, ReentrantReadWriteLock, Semaphore, synchronized, Thread, wait } from '../../src/index.js';
import { settle } from './support.js';

const MISSING = /Is an await missing\?/;

let warnings;
beforeEach(() => {
  warnings = [];
  jest.spyOn(process, 'emitWarning').mockImplementation((message) => void warnings.push(message));
});
afterEach(() => jest.restoreAllMocks());

describe.each([
  ['in a Thread', (body) => Thread.spawn(body)],
  ['outside any Thread', (body) => body()],
])('%s', (_, run) => {
  const pairs = {
    lock: (lock = new ReentrantLock()) => [lock, lock],
    'read lock': (lock = new ReentrantReadWriteLock()) => [lock.readLock(), lock.writeLock()],
  };

  test.each(Object.keys(pairs))('unlocking a %s that is still queued for throws, and frees nothing', async (name) => {
    const [wanted, held] = pairs[name]();
    const go = new Semaphore(0);
    const holder = run(async () => {
      await held.lock();
      await go.acquire();
      held.unlock();
    });
    await settle();
    await run(async () => {
      const forgotten = wanted.lock();
      await settle();
      expect(() => wanted.unlock()).toThrow(MISSING);
      go.release();
      await forgotten;
      wanted.unlock();
    });
    await holder;
    expect(warnings).toEqual([]);
  });

  test('unlocking a free lock that was never awaited warns, once', async () => {
    const lock = new ReentrantLock();
    await run(() => {
      for (let round = 0; round < 2; round++) {
        void lock.lock();
        lock.unlock();
      }
    });
    expect([warnings, lock.isLocked()]).toEqual([[expect.stringMatching(MISSING)], false]);
  });

  test('a synchronized block that ends during its wait fails', async () => {
    const monitor = {};
    await run(async () => {
      let forgotten;
      await expect(synchronized(monitor, () => void (forgotten = wait(monitor, 1)))).rejects.toThrow(MISSING);
      await forgotten;
    });
  });
});

test('a thread that ends during a wait warns', async () => {
  await Thread.spawn(() => void Thread.sleep(1));
  expect(warnings).toEqual([expect.stringMatching(/ended while waiting for the end of a sleep/)]);
});
