// Twelve clients borrow five resources from a pool. A Semaphore counts them, and synchronized guards the free list.
import {
  ArrayDeque,
  ArrayList,
  AtomicInteger,
  ConcurrentHashMap,
  CountDownLatch,
  FutureTask,
  List,
  Semaphore,
  synchronized,
  Thread,
  TreeSet,
} from 'juc-ts';

const available = new Semaphore(5, true);
const free = new ArrayDeque(List.of<string>('a', 'b', 'c', 'd', 'e'));

async function borrow(): Promise<string> {
  await available.acquire();
  return await synchronized(free, async () => {
    const resource = free.getFirst();
    await Thread.sleep(1);
    free.removeFirst();
    return resource;
  });
}

async function giveBack(resource: string): Promise<void> {
  await synchronized(free, () => free.addLast(resource));
  available.release();
}

const inUse = ConcurrentHashMap.newKeySet<string>();
const firstFive = new CountDownLatch(5);
const most = new AtomicInteger();
const clients = new ArrayList<FutureTask<boolean>>();
for (let id = 0; id < 12; id++) {
  clients.add(
    new FutureTask(async () => {
      const resource = await borrow();
      const alone = inUse.add(resource);
      most.accumulateAndGet(5 - available.availablePermits(), Math.max);
      firstFive.countDown();
      await firstFive.await();
      inUse.remove(resource);
      await giveBack(resource);
      return alone;
    }),
  );
}
for (const client of clients) new Thread(client).start();
let served = 0;
for (const client of clients) if (await client.get()) served++;
console.log(served + ' had a resource to themselves, at most ' + most + ' at a time');
console.log('free: ' + new TreeSet(free) + ', permits: ' + available.availablePermits());
