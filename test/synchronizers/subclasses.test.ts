// What a scenario cannot reach: protected members, and flows outside any Thread.
import { LongTurnstile, Turnstile } from '../../conformance/port/fixtures/index.js';
import {
  AbstractQueuedLongSynchronizer,
  AbstractQueuedSynchronizer,
  Phaser,
  Semaphore,
  Thread,
  UnsupportedOperationException,
} from '../../src/index.js';

const turn = () => new Promise((resolve) => setImmediate(resolve));

describe.each([
  [AbstractQueuedSynchronizer, Turnstile, Number],
  [AbstractQueuedLongSynchronizer, LongTurnstile, BigInt],
])('%p', (Base, Lock, state) => {
  test('a hook that is not overridden refuses, and so does an async one', async () => {
    const bare = new (class extends Base {})();
    await expect(bare.acquire(1)).rejects.toThrow(UnsupportedOperationException);
    await expect(bare.acquireShared(1)).rejects.toThrow(UnsupportedOperationException);
    for (const hook of ['release', 'releaseShared', 'isHeldExclusively'])
      expect(() => bare[hook](1)).toThrow(UnsupportedOperationException);
    bare.tryAcquire = async () => false;
    await expect(bare.acquire(1)).rejects.toThrow('must not be async');
  });

  test('the state is of its own type, and refuses a fraction', () => {
    const sync = new Lock();
    sync.setState(3);
    expect([sync.compareAndSetState(2, 9), sync.compareAndSetState(3, 4), sync.getState()]).toEqual([
      false,
      true,
      state(4),
    ]);
    expect(() => sync.setState(1.5)).toThrow('1.5');
  });

  test.each([
    ['outside any Thread', (task) => task()],
    ['in one Thread', (task) => Thread.spawn(task)],
  ])('a reentrant lock admits flows %s one at a time, and its holder again', async (_, start) => {
    const sync = new Lock();
    const events = [];
    const visit = async () => {
      await sync.acquire(1);
      await sync.acquire(1);
      events.push(sync.getState());
      await turn();
      events.push('out');
      sync.release(2);
    };
    await start(() => Promise.all([visit(), visit(), turn().then(() => {}), visit()]));
    expect(events).toEqual(
      Array(3)
        .fill([state(2), 'out'])
        .flat(),
    );
  });

  test('a condition knows its waiters', async () => {
    const sync = new Lock();
    const ready = sync.newCondition();
    const waiter = new Thread(async () => {
      await sync.acquire(1);
      await ready.await();
      sync.release(1);
    });
    waiter.start();
    while (waiter.getState() !== Thread.State.WAITING) await turn();
    await Thread.spawn(async () => {
      await sync.acquire(1);
      expect([ready.hasWaiters(), ready.getWaitQueueLength(), ready.getWaitingThreads().contains(waiter)]).toEqual([
        true,
        1,
        true,
      ]);
      ready.signal();
      sync.release(1);
    });
    await waiter.join();
  });
});

test("a Phaser's onAdvance sees each phase, and can end it", () => {
  const seen = [];
  const phaser = new (class extends Phaser {
    onAdvance(phase, parties) {
      return seen.push([phase, parties]) === 2;
    }
  })(1);
  expect([phaser.arrive(), phaser.arrive(), phaser.arrive() < 0]).toEqual([0, 1, true]);
  expect(seen).toEqual([
    [0, 1],
    [1, 1],
  ]);
});

test("a Semaphore's subclass can take permits away, and see who waits", async () => {
  const permits = new Semaphore(1);
  permits.reducePermits(2);
  const waiting = permits.acquire();
  expect([permits.availablePermits(), permits.getQueuedThreads().toArray()]).toEqual([-1, [Thread.currentThread()]]);
  permits.release(2);
  await waiting;
});
