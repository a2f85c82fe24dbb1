// node --expose-gc stress.js QUEUE COUNT SEED. Passes the numbers below COUNT from many producers to many consumers, under
// timeouts and interrupts, and prints what happened as JSON. The seed fixes each thread's choices; the clock does the rest.
const juc = require('juc-ts');
const { InterruptedException, Random, Thread, TimeUnit } = juc;

const [name, count, seed] = [process.argv[2], Number(process.argv[3]), Number(process.argv[4])];
const THREADS = 12;
const { MICROSECONDS } = TimeUnit;

const queue = /^(Array|Linked)Blocking/.test(name) ? new juc[name](4) : new juc[name]();
const arrivals = new Uint8Array(count);
const totals = { producersTimedOut: 0, consumersTimedOut: 0, producersInterrupted: 0, consumersInterrupted: 0 };
const heap = [];
const threads = [];
let issued = 0;
let received = 0;

class Item {
  constructor(id) {
    this.id = id;
    this.due = name === 'DelayQueue' && id % 500 === 0 ? performance.now() + 1 : 0;
  }

  getDelay(unit) {
    return this.due && unit.convert(Math.ceil((this.due - performance.now()) * 1e6), TimeUnit.NANOSECONDS);
  }

  compareTo(other) {
    return this.due - other.due || this.id - other.id;
  }
}

function pick(random, ...methods) {
  const present = methods.filter((method) => queue[method]);
  return present[random.nextInt(present.length)];
}

function send(item, random) {
  if (random.nextBoolean()) return queue[pick(random, 'put', 'putFirst', 'transfer')](item);
  return queue[pick(random, 'offer', 'offerFirst', 'tryTransfer')](item, 1 + random.nextInt(200), MICROSECONDS);
}

function receive(random) {
  if (random.nextBoolean()) return queue[pick(random, 'take', 'takeLast')]();
  return queue[pick(random, 'poll', 'pollLast')](1 + random.nextInt(200), MICROSECONDS);
}

/** Now and then one side rests, and the other runs into its timeouts. */
const rests = { producers: null, consumers: null };
function rest(side) {
  rests[side] = new Promise((resolve) => setTimeout(resolve, 3)).then(() => (rests[side] = null));
}

function disturb(random) {
  if (random.nextInt(200) === 0) threads[random.nextInt(threads.length)].interrupt();
}

async function produce(random) {
  while (issued < count) {
    const item = new Item(issued++);
    if (item.id % 10_000 === 5_000) rest('producers');
    for (let sent = false; !sent;) {
      // A queue without a bound would otherwise fill up with what the consumers are behind.
      while (rests.producers || queue.size() > 1000) await (rests.producers ?? new Promise(setImmediate));
      disturb(random);
      try {
        sent = (await send(item, random)) !== false;
        if (!sent) totals.producersTimedOut++;
      } catch (thrown) {
        if (!(thrown instanceof InterruptedException)) throw thrown;
        totals.producersInterrupted++;
      }
    }
  }
}

function arrive({ id }) {
  arrivals[id]++;
  received++;
  if (received % 10_000 === 0) rest('consumers');
  if (received === count / 5 || received === count) {
    globalThis.gc();
    heap.push(process.memoryUsage().heapUsed);
  }
  if (received === count) for (const thread of threads) thread.interrupt();
}

async function consume(random) {
  while (received < count) {
    disturb(random);
    try {
      const item = await receive(random);
      if (item) arrive(item);
      else totals.consumersTimedOut++;
    } catch (thrown) {
      if (!(thrown instanceof InterruptedException)) throw thrown;
      totals.consumersInterrupted++;
    }
    if (rests.consumers) await rests.consumers;
  }
}

async function main() {
  // An iterator that is left standing must not hold on to all that passes through afterwards.
  const stale = (() => {
    if (!queue.offer(new Item(-1))) return null;
    queue.offer(new Item(-2));
    const iterator = queue.iterator();
    queue.drainTo([]);
    return iterator;
  })();
  const start = (work, index) =>
    Thread.spawn(() => {
      threads.push(Thread.currentThread());
      return work(new Random(seed + index));
    });
  await Promise.all(Array.from({ length: 2 * THREADS }, (_, index) => start(index % 2 ? produce : consume, index)));
  const notOnce = arrivals.filter((times) => times !== 1).length;
  const growth = heap[1] - heap[0];
  console.log(JSON.stringify({ ...totals, notOnce, left: queue.size(), growth, stale: stale?.hasNext() }));
}

main();
