import * as juc from '../../src/index.js';

const MILLION = Array.from({ length: 1_000_000 }, (_, index) => index);

test.each(['ArrayList', 'LinkedList', 'Vector', 'CopyOnWriteArrayList'])(
  'a %s of a million elements overflows no stack',
  (name) => {
    const list = new juc[name]([-1]);
    list.addAll(0, MILLION);
    list.sort(null);
    list.removeIf((element) => element % 2 !== 0);
    list.subList(1, 400_000).clear();
    expect([list.size(), list.get(1), list.stream().count()]).toEqual([100_001, 800_000, 100_001]);
  },
);

test.each(['ArrayDeque', 'PriorityQueue', 'LinkedBlockingQueue', 'ConcurrentLinkedDeque'])('nor does a %s', (name) => {
  const queue = new juc[name](MILLION);
  expect([queue.toArray().length, queue.poll(), queue.removeIf((element) => element > 1), queue.size()]).toEqual([
    1_000_000,
    0,
    true,
    1,
  ]);
});
