// What scenarios cannot reach: subclasses, protected members and JavaScript's own forms.
import {
  CloneNotSupportedException,
  CopyOnWriteCache,
  HashMap,
  IllegalArgumentException,
  InheritableThreadLocal,
  InterruptedException,
  ReentrantLock,
  ReentrantReadWriteLock,
  synchronized,
  System,
  Thread,
  ThreadLocal,
  TimeUnit,
} from '../../src/index.js';
import { settle } from './support.js';

const names = (threads) => [...threads].map((thread) => thread.getName());
const start = (name, task) => Thread.ofPlatform().name(name).start(task);
const passing = (lock) => () => lock.lock().then(() => lock.unlock());

test.each([
  ['ReentrantLock', new ReentrantLock(), (lock) => lock],
  ['ReentrantReadWriteLock', new ReentrantReadWriteLock(), (lock) => lock.writeLock()],
])('%s shows a subclass its owner and its waiters', async (_, lock, exclusiveOf) => {
  const exclusive = exclusiveOf(lock);
  const ready = exclusive.newCondition();
  const waitForSignal = async () => {
    await exclusive.lock();
    await ready.await();
    exclusive.unlock();
  };
  const threads = [start('a', waitForSignal), start('b', waitForSignal)];
  await settle();
  expect(lock.getOwner()).toBeNull();
  await exclusive.lock();
  threads.push(start('c', passing(exclusive)), start('d', passing(exclusive)));
  await settle();
  expect(lock.getOwner()).toBe(Thread.currentThread());
  expect([names(lock.getWaitingThreads(ready)), names(lock.getQueuedThreads()).sort()]).toEqual([
    ['a', 'b'],
    ['c', 'd'],
  ]);
  ready.signalAll();
  exclusive.unlock();
  for (const thread of threads) await thread.join();
});

test('queued readers and writers are told apart, also through a subclass of a half', async () => {
  class Reader extends ReentrantReadWriteLock.ReadLock {}
  const lock = new ReentrantReadWriteLock();
  await lock.writeLock().lock();
  const threads = [start('reader', passing(new Reader(lock))), start('writer', passing(lock.writeLock()))];
  await settle();
  expect([names(lock.getQueuedReaderThreads()), names(lock.getQueuedWriterThreads())]).toEqual([
    ['reader'],
    ['writer'],
  ]);
  lock.writeLock().unlock();
  for (const thread of threads) await thread.join();
});

test('a subclass of Thread lives until its async run has settled', async () => {
  class Worker extends Thread {
    async run() {
      await Thread.sleep(1);
      this.result = Thread.currentThread() === this;
    }
  }
  const worker = new Worker();
  worker.start();
  await worker.join();
  expect(worker.result).toBe(true);
  expect(() => worker.clone()).toThrow(CloneNotSupportedException);
});

test("spawn gives its task's result or exception", async () => {
  expect(await Thread.spawn({ call: () => 7 })).toBe(7);
  await expect(Thread.spawn(() => Promise.reject(new RangeError('out')))).rejects.toThrow('out');
});

test('an interrupt aborts the signal, and clearing the flag gives a fresh one', () =>
  Thread.spawn(() => {
    const thread = Thread.currentThread();
    const { signal } = thread;
    thread.interrupt();
    expect(signal.reason).toBeInstanceOf(InterruptedException);
    Thread.interrupted();
    expect(thread.signal.aborted).toBe(false);
  }));

test('subclasses choose the first value of a thread local, and that of a child', async () => {
  class Depth extends InheritableThreadLocal {
    initialValue = () => 0;
    childValue = (depth) => depth + 1;
  }
  const depth = new Depth();
  expect([depth.get(), await Thread.spawn(() => Thread.spawn(() => depth.get()))]).toEqual([0, 2]);
  expect(new ThreadLocal().get()).toBeNull();
});

test.each([new Map([['key', 0]]), new HashMap(new Map([['key', 0]]))])(
  "a cache keeps each thread's writes from the others and from its defaults",
  async (defaults) => {
    const cache = new CopyOnWriteCache(defaults);
    const override = (value) =>
      Thread.spawn(async () => {
        const before = cache.get('key');
        cache.put('key', value);
        await Thread.yield();
        return [before, cache.get('key')];
      });
    expect(await Promise.all([override(1), override(null)])).toEqual([
      [0, 1],
      [0, null],
    ]);
    expect([cache.get('key'), cache.get('other'), defaults.get('key')]).toEqual([0, null, 0]);
  },
);

test('arraycopy takes typed arrays, also two over one buffer', () => {
  const numbers = Int32Array.of(1, 2, 3, 4);
  System.arraycopy(numbers, 0, numbers.subarray(1), 0, 3);
  expect([...numbers]).toEqual([1, 1, 2, 3]);
});

test('arguments that Java could not compile are refused', async () => {
  const lock = new ReentrantLock();
  await expect(synchronized('text', () => {})).rejects.toThrow('Expected an object to synchronize on, but got "text"');
  await expect(synchronized({}, 1)).rejects.toThrow(IllegalArgumentException);
  await expect(lock.tryLock(0.5, TimeUnit.SECONDS)).rejects.toThrow(IllegalArgumentException);
  await expect(lock.newCondition().awaitUntil(5)).rejects.toThrow('Expected a Date, but got 5');
  expect(() => System.arraycopy('ab', 0, [], 0, 0)).toThrow(IllegalArgumentException);
  expect(() => new CopyOnWriteCache({})).toThrow(IllegalArgumentException);
  expect(lock.isLocked()).toBe(false);
});
