// Seven readers and three writers share a map under a fair read-write lock, and sleep while they hold it.
import { ArrayList, AtomicInteger, FutureTask, HashMap, Map, ReentrantReadWriteLock, Thread } from 'juc-ts';

const lock = new ReentrantReadWriteLock(true);
const map = new HashMap<string, number>(Map.of('left', 0, 'right', 0));
const reads = new AtomicInteger();
const torn = new AtomicInteger();

async function read(): Promise<void> {
  await lock.readLock().lock();
  try {
    const left = map.get('left');
    await Thread.sleep(2);
    if (left !== map.get('right')) torn.incrementAndGet();
    reads.incrementAndGet();
  } finally {
    lock.readLock().unlock();
  }
}

async function write(): Promise<void> {
  await lock.writeLock().lock();
  try {
    const next = map.get('right')! + 1;
    map.put('left', next);
    await Thread.sleep(2);
    map.put('right', next);
  } finally {
    lock.writeLock().unlock();
  }
}

const tasks = new ArrayList<FutureTask<null>>();
for (let id = 0; id < 10; id++) {
  const writes = id % 3 === 1;
  tasks.add(
    new FutureTask(async () => {
      for (let round = 0; round < 4; round++) {
        if (writes) await write();
        else await read();
      }
      return null;
    }),
  );
}
for (const task of tasks) new Thread(task).start();
for (const task of tasks) await task.get();
console.log(map + ', ' + reads + ' reads, ' + torn + ' torn');
