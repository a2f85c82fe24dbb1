import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import {
  ArrayBlockingQueue,
  BlockingDeque,
  BlockingQueue,
  ClassCastException,
  ConcurrentLinkedDeque,
  ConcurrentLinkedQueue,
  Delayed,
  DelayQueue,
  IllegalArgumentException,
  InterruptedException,
  LinkedBlockingDeque,
  LinkedBlockingQueue,
  LinkedTransferQueue,
  NullPointerException,
  PriorityBlockingQueue,
  SynchronousQueue,
  Thread,
  TimeUnit,
  TransferQueue,
} from '../../src/index.js';

const turn = () => new Promise(setImmediate);

describe.each([
  ['ArrayBlockingQueue', () => new ArrayBlockingQueue(1)],
  ['LinkedBlockingQueue', () => new LinkedBlockingQueue(1)],
  ['LinkedBlockingDeque', () => new LinkedBlockingDeque(1)],
  ['LinkedTransferQueue', () => new LinkedTransferQueue()],
  ['PriorityBlockingQueue', () => new PriorityBlockingQueue()],
  ['SynchronousQueue', () => new SynchronousQueue()],
])('for await on a %s', (_name, make) => {
  test('takes elements as they come, falsy ones too, and none after a break', async () => {
    const queue = make();
    const producer = Thread.spawn(async () => {
      for (const element of [0, 1, 2, 3]) await queue.put(element);
    });
    const seen = [];
    for await (const element of queue) if (seen.push(element) === 3) break;
    expect(seen).toEqual([0, 1, 2]);
    expect(await queue.take()).toBe(3);
    await producer;
  });

  test('ends with InterruptedException at an interrupt', async () => {
    const queue = make();
    let thread;
    const loop = Thread.spawn(async () => {
      thread = Thread.currentThread();
      for await (const element of queue) throw new Error(`took ${element}`);
    });
    await turn();
    thread.interrupt();
    await expect(loop).rejects.toBeInstanceOf(InterruptedException);
  });

  test('gives up its waits at return, and so loses no element', async () => {
    const queue = make();
    const iterator = queue[Symbol.asyncIterator]();
    const pending = [iterator.next(), iterator.next()];
    await iterator.return();
    const put = queue.put(1);
    expect((await Promise.all([...pending, iterator.next()])).map(({ done }) => done)).toEqual([true, true, true]);
    expect(queue.poll()).toBe(1);
    await put;
  });
});

test('a Node stream that reads a queue takes nothing once it is destroyed', async () => {
  const queue = new LinkedBlockingQueue(['a']);
  const seen = [];
  const stream = Readable.from(queue).on('data', (element) => seen.push(element));
  await turn();
  stream.destroy();
  await turn();
  queue.add('b');
  expect([seen, queue.toArray()]).toEqual([['a'], ['b']]);
});

test('a blocking call that need not wait changes the queue before it returns', async () => {
  const queue = new LinkedBlockingQueue();
  const put = queue.put('a');
  expect(queue.size()).toBe(1);
  const taken = queue.take();
  expect(queue.size()).toBe(0);
  expect(await Promise.all([put, taken])).toEqual([undefined, 'a']);
});

test('a blocking call reports bad arguments by rejecting', async () => {
  const queue = new LinkedBlockingDeque();
  await expect(queue.put(undefined)).rejects.toBeInstanceOf(NullPointerException);
  await expect(queue.poll(5)).rejects.toBeInstanceOf(NullPointerException);
  await expect(queue.pollLast(0.5, TimeUnit.SECONDS)).rejects.toThrow('Expected a long, but got 0.5');
  await expect(queue.offer('a', 1, 'ms')).rejects.toThrow('Expected a TimeUnit, but got "ms"');
  expect(queue.size()).toBe(0);
});

test('a capacity must be an int', () => {
  for (const type of [ArrayBlockingQueue, LinkedBlockingQueue, LinkedBlockingDeque, PriorityBlockingQueue]) {
    expect(() => new type(2.5)).toThrow('Expected an int, but got 2.5');
    expect(() => new type('2')).toThrow(IllegalArgumentException);
  }
});

test('arrays and Sets serve as sources and as targets', () => {
  const queue = new LinkedBlockingQueue(new Set([1, 2, 3]));
  const [array, set] = [[0], new Set()];
  expect([queue.drainTo(array, 1), queue.drainTo(set)]).toEqual([1, 2]);
  expect([array, [...set]]).toEqual([
    [0, 1],
    [2, 3],
  ]);
  expect(() => queue.drainTo({})).toThrow('Expected a Collection, an array or a Set');
});

test('queues compare and serialize by their contents', () => {
  for (const type of [ConcurrentLinkedQueue, ConcurrentLinkedDeque, LinkedBlockingQueue, LinkedTransferQueue]) {
    expect(new type([1, 2])).toEqual(new type([1, 2]));
    expect(new type([1, 2])).not.toEqual(new type([1, 3]));
    expect(JSON.stringify(new type([1, 2]))).toBe('[1,2]');
  }
});

test('instanceof knows the interfaces', () => {
  const kinds = (queue) => [BlockingQueue, BlockingDeque, TransferQueue].map((type) => queue instanceof type);
  expect(kinds(new LinkedBlockingDeque())).toEqual([true, true, false]);
  expect(kinds(new LinkedTransferQueue())).toEqual([true, false, true]);
  expect(kinds(new ConcurrentLinkedDeque())).toEqual([false, false, false]);
});

test("a subclass's offer decides add, but not put", async () => {
  class Refusing extends LinkedBlockingQueue {
    offer() {
      return false;
    }
  }
  const queue = new Refusing();
  expect(() => queue.add('a')).toThrow('Queue full');
  await queue.put('b');
  expect([...queue]).toEqual(['b']);
});

test("a deque's queue methods reach a subclass's overrides", async () => {
  class Stack extends LinkedBlockingDeque {
    offerLast(...args) {
      return this.offerFirst(...args);
    }
  }
  const stack = new Stack();
  stack.add(1);
  stack.offer(2);
  await stack.offer(3, 1, TimeUnit.SECONDS);
  expect([...stack]).toEqual([3, 2, 1]);
});

describe('DelayQueue', () => {
  function dueIn(millis) {
    const deadline = performance.now() + millis;
    return {
      deadline,
      getDelay: (unit) => unit.convert(Math.ceil((deadline - performance.now()) * 1e6), TimeUnit.NANOSECONDS),
      compareTo: (other) => deadline - other.deadline,
    };
  }

  test('for await gives plain objects in order, none before it is due', async () => {
    const elements = [dueIn(4), dueIn(8), dueIn(12)].sort((left, right) => left.compareTo(right));
    expect(elements[0] instanceof Delayed).toBe(true);
    const seen = [];
    for await (const element of new DelayQueue(elements.toReversed())) {
      expect(performance.now()).toBeGreaterThanOrEqual(element.deadline);
      if (seen.push(element) === 3) break;
    }
    expect(seen).toEqual(elements);
  });

  test('refuses what is not Delayed', () => {
    const queue = new DelayQueue();
    expect(() => queue.add('a')).toThrow(ClassCastException);
    expect(queue.size()).toBe(0);
  });

  test('gives a taker what getDelay throws, and keeps the element', async () => {
    const queue = new DelayQueue();
    const taken = queue.take();
    const getDelay = () => {
      throw new Error('no clock');
    };
    queue.add({ ...dueIn(0), getDelay });
    await expect(taken).rejects.toThrow('no clock');
    expect(queue.size()).toBe(1);
  });
});

describe('a process', () => {
  function run(body) {
    const program = `const { DelayQueue, LinkedBlockingQueue, TimeUnit } = require('juc-ts'); (async () => { ${body} })()`;
    const options = { cwd: join(__dirname, '../..'), encoding: 'utf8', timeout: 60_000 } as const;
    return spawnSync(process.execPath, ['-e', program], options);
  }

  test('stays for a delay that it waits for, and not for one that it has given up on', () => {
    const { status, stdout } = run(`
      const start = Date.now();
      const dueIn = (millis) => ({ millis, getDelay: () => (start + millis - Date.now()) * 1e6, compareTo: (other) => millis - other.millis });
      const queue = new DelayQueue([dueIn(20), dueIn(3_600_000)]);
      console.log((await queue.take()).millis + ' ' + await queue.poll(5, TimeUnit.MILLISECONDS));`);
    expect([status, stdout]).toEqual([0, '20 null\n']);
  });

  test('reports a take that nothing can serve', () => {
    const { status, stderr } = run('await new LinkedBlockingQueue().take()');
    expect(status).toBe(1);
    expect(stderr).toContain('"main" waits for an element of java.util.concurrent.LinkedBlockingQueue@');
  });
});
