// The rules for code outside any Thread. It is a program of its own, so that any Node can run it. It prints what it
// saw as JSON.
const { createServer } = require('node:http');
const { setTimeout: delay } = require('node:timers/promises');
const { ReentrantLock, ReentrantReadWriteLock, synchronized, Thread } = require('juc-ts');

const holding = (lock) => async (body) => {
  await lock.lock();
  try {
    return await body();
  } finally {
    lock.unlock();
  }
};

/** Each makes a function that runs a body under a new lock. */
const GUARDS = {
  ReentrantLock: () => holding(new ReentrantLock()),
  WriteLock: () => holding(new ReentrantReadWriteLock().writeLock()),
  'WriteLock and ReadLock in turn': () => {
    const lock = new ReentrantReadWriteLock(true);
    const halves = [holding(lock.writeLock()), holding(lock.readLock())];
    let calls = 0;
    return (body) => halves[calls++ % 2](body);
  },
  synchronized: () => {
    const object = {};
    return (body) => synchronized(object, body);
  },
};

/** Each starts `f` several times, and waits for them all. */
const CROWDS = {
  'Promise.all': (f) => Promise.all([f(), f(), f()]),
  'Promise.all in a Thread': (f) => Thread.spawn(() => Promise.all([f(), f(), f()])),
  'separate timers': (f) => Promise.all([0, 0, 1].map((ms) => new Promise((done) => setTimeout(() => done(f()), ms)))),
  'a repeating timer': (f) =>
    new Promise((done) => {
      const calls = [];
      const timer = setInterval(() => {
        if (calls.push(f()) < 4) return;
        clearInterval(timer);
        done(Promise.all(calls));
      }, 1);
    }),
  'nextTick callbacks': (f) =>
    Promise.all([1, 2, 3].map(() => new Promise((done) => process.nextTick(() => done(f()))))),
  'a microtask later': async (f) => Promise.all([f(), await null, f()]),
  'a timer later': async (f) => Promise.all([f(), await delay(1), f()]),
  'after an earlier turn': async (f) => Promise.all([await f(), f(), await null, f()]),
  async 'HTTP handlers'(f) {
    const server = createServer((_, response) => f().then(() => response.end()));
    await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
    const url = `http://127.0.0.1:${server.address().port}/`;
    // The second round uses the connections of the first again.
    for (let round = 0; round < 2; round++)
      await Promise.all([1, 2, 3, 4, 5, 6].map(async () => (await fetch(url)).text()));
    server.close();
    server.closeAllConnections();
  },
};

async function mostInside(guard, crowd) {
  let inside = 0;
  let most = 0;
  await crowd(() =>
    guard(async () => {
      most = Math.max(most, ++inside);
      await delay(5);
      inside--;
    }),
  );
  return most;
}

async function holdCounts(lock, count) {
  await lock.lock();
  await lock.lock();
  const counts = [count()];
  lock.unlock();
  await delay(1);
  counts.push(count());
  lock.unlock();
  return [...counts, count()];
}

function againAfterTimer(guard) {
  return guard(async () => {
    await delay(1);
    return guard(() => 'entered').catch((error) => String(error));
  });
}

async function main() {
  const seen = { most: {}, counts: {}, nested: {}, late: {}, lateInThread: {} };
  const lock = new ReentrantLock();
  const both = new ReentrantReadWriteLock();
  seen.counts.ReentrantLock = await holdCounts(lock, () => lock.getHoldCount());
  seen.counts.WriteLock = await holdCounts(both.writeLock(), () => both.getWriteHoldCount());
  seen.counts.ReadLock = await holdCounts(both.readLock(), () => both.getReadHoldCount());
  const check = async ([name, make]) => {
    const guard = make();
    seen.nested[name] = await guard(() => guard(() => 'entered'));
    seen.late[name] = await againAfterTimer(make());
    seen.lateInThread[name] = await Thread.spawn(() => againAfterTimer(make()));
    for (const [how, crowd] of Object.entries(CROWDS)) {
      seen.most[`${name}, ${how}`] = await mostInside(make(), crowd);
    }
  };
  for (const entry of Object.entries(GUARDS)) await check(entry);
  console.log(JSON.stringify(seen));
}

main();
