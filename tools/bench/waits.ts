import { ArrayBlockingQueue, Executors, ReentrantLock, Semaphore, Thread } from '../../src/index.js';
import { PORT, type Pass, type Workload } from './workload.js';

const TURNS = 200;
const CAPACITY = 16;

type Start = (task: () => Promise<void>) => Promise<void>;

/** Each of `size` tasks takes its turns, and yields once while it is inside. */
function contending(
  size: number,
  enter: () => Promise<unknown>,
  leave: () => void,
  start: Start = (task) => task(),
): Pass {
  return async () => {
    let turns = 0;
    const task = async (): Promise<void> => {
      for (let turn = 0; turn < TURNS; turn++) {
        await enter();
        await null;
        turns++;
        leave();
      }
    };
    await Promise.all(Array.from({ length: size }, () => start(task)));
    return turns;
  };
}

function handingOver(size: number, put: (item: number) => Promise<unknown>, take: () => Promise<number>): Pass {
  const produce = async (): Promise<void> => {
    for (let item = 0; item < size; item++) await put(item);
  };
  return async () => {
    const producing = produce();
    let sum = 0;
    for (let count = 0; count < size; count++) sum = (sum + (await take())) | 0;
    await producing;
    return sum;
  };
}

function locking(id: string, title: string, start?: Start): Workload {
  return {
    id,
    title,
    size: 100,
    operations: (size) => size * TURNS,
    limits: [{ factor: 1, peers: ['async-mutex'] }],
    contenders: {
      [PORT](size) {
        const lock = new ReentrantLock();
        return contending(
          size,
          () => lock.lock(),
          () => lock.unlock(),
          start,
        );
      },
      async 'async-mutex'(size) {
        const mutex = new (await import('async-mutex')).Mutex();
        return contending(
          size,
          () => mutex.acquire(),
          () => mutex.release(),
        );
      },
    },
  };
}

const total = (numbers: number[]): number => numbers.reduce((sum, number) => (sum + number) | 0, 0);

export const WAIT_WORKLOADS: Workload[] = [
  {
    id: 'permits',
    title: '100 tasks contend for 4 permits',
    size: 100,
    operations: (size) => size * TURNS,
    limits: [{ factor: 1, peers: ['async-sema'] }],
    contenders: {
      [PORT](size) {
        const permits = new Semaphore(4);
        return contending(
          size,
          () => permits.acquire(),
          () => permits.release(),
        );
      },
      async 'async-sema'(size) {
        const permits = new (await import('async-sema')).Sema(4);
        return contending(
          size,
          () => permits.acquire(),
          () => permits.release(),
        );
      },
      async 'async-mutex'(size) {
        const permits = new (await import('async-mutex')).Semaphore(4);
        return contending(
          size,
          () => permits.acquire(),
          () => permits.release(),
        );
      },
    },
  },
  {
    id: 'pool',
    title: '20,000 tasks through a pool of 8',
    size: 20_000,
    operations: (size) => size,
    limits: [{ factor: 1, peers: ['p-limit'] }],
    contenders: {
      [PORT](size) {
        const pool = Executors.newFixedThreadPool(8);
        return async () =>
          total(await Promise.all(Array.from({ length: size }, (_, index) => pool.submit(async () => index).get())));
      },
      async 'p-limit'(size) {
        const limit = (await import('p-limit-7')).default(8);
        return async () =>
          total(await Promise.all(Array.from({ length: size }, (_, index) => limit(async () => index))));
      },
    },
  },
  locking('lock', '100 Threads contend for a ReentrantLock', (task) => Thread.spawn(task)),
  locking('unthreaded-lock', 'The same, from 100 flows outside any Thread'),
  {
    id: 'hand-off',
    title: '20,000 items through a blocking queue of 16',
    size: 20_000,
    operations: (size) => size,
    limits: [{ factor: 1, peers: ['async-channel', 'ts-chan'] }],
    contenders: {
      [PORT](size) {
        const queue = new ArrayBlockingQueue<number>(CAPACITY);
        return handingOver(
          size,
          (item) => queue.put(item),
          () => queue.take(),
        );
      },
      async 'async-channel'(size) {
        const channel = new (await import('async-channel')).Channel<number>(CAPACITY);
        return handingOver(
          size,
          (item) => channel.push(item),
          () => channel.get(),
        );
      },
      async 'ts-chan'(size) {
        const channel = new (await import('ts-chan')).Chan<number>(CAPACITY);
        return handingOver(
          size,
          (item) => channel.send(item),
          () => channel.recv().then(({ value }: { value?: number }) => value!),
        );
      },
    },
  },
];
