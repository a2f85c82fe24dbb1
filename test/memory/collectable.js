// Prints the cases in which the library still holds an object that it has no more use for. It needs --expose-gc.
const { setImmediate } = require('node:timers/promises');
const juc = require('juc-ts');
const { CompletableFuture, CopyOnWriteArrayList, Executors, Semaphore, Thread, ThreadLocal, TimeUnit } = juc;

// Each case gets an object, lets go of it, and returns what is to stay alive.
const cases = {
  'an object that is held, to show that the check can fail': (object) => new CopyOnWriteArrayList([object]),
  'a dropped snapshot'(object) {
    const list = new CopyOnWriteArrayList([object]);
    list.iterator();
    list.set(0, 'other');
    return list;
  },
  async 'a finished thread'(object) {
    const local = new ThreadLocal();
    const thread = new Thread(() => local.set(object));
    thread.start();
    await thread.join();
    return [thread, local];
  },
  async 'the thread of a wait that timed out'(object) {
    const permits = new Semaphore(0);
    await Thread.spawn(() => {
      Thread.currentThread().payload = object;
      return permits.tryAcquire(1, TimeUnit.MILLISECONDS);
    });
    return permits;
  },
  async 'a finished task'(object) {
    const pool = Executors.newFixedThreadPool(1);
    await pool.submit(() => object).get();
    return pool;
  },
  'a cancelled task'(object) {
    const pool = Executors.newScheduledThreadPool(1);
    const future = pool.schedule(() => object, 1, TimeUnit.DAYS);
    future.cancel(false);
    return [pool, future];
  },
  'the loser of a race'(object) {
    const [forever, winner] = [new CompletableFuture(), new CompletableFuture()];
    forever.applyToEither(winner, () => object);
    winner.complete(1);
    return forever;
  },
};
const COLLECTIONS = `CopyOnWriteArrayList CopyOnWriteArraySet ArrayList LinkedList ArrayDeque HashSet LinkedHashSet TreeSet
  PriorityQueue ConcurrentSkipListSet ConcurrentLinkedQueue ConcurrentLinkedDeque LinkedBlockingQueue LinkedTransferQueue`;
for (const name of COLLECTIONS.split(/\s+/)) {
  cases[`an element that left a ${name}`] = (object) => {
    const collection = new juc[name]([object]);
    collection.removeElement(object);
    return collection;
  };
}
for (const name of ['ConcurrentHashMap', 'ConcurrentSkipListMap', 'HashMap']) {
  cases[`a key that left a ${name}`] = (object) => {
    const map = new juc[name]();
    map.put(object, object);
    map.remove(object);
    return map;
  };
}

async function watch(letGo) {
  const object = { compareTo: () => 0 };
  return [new WeakRef(object), await letGo(object)];
}

async function main() {
  const watched = [];
  for (const [title, letGo] of Object.entries(cases)) watched.push([title, ...(await watch(letGo))]);
  for (let round = 0; round < 3; round++) {
    await setImmediate();
    globalThis.gc();
  }
  for (const [title, reference] of watched) if (reference.deref()) console.log(title);
}

void main();
