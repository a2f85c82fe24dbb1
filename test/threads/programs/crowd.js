// Lets a crowd of waiters time out, and prints the work for each: the runs of the library's functions and blocks, as
// V8's coverage counts them.
const { Session } = require('node:inspector/promises');

async function measure(session, size) {
  const { ReentrantLock, Thread, TimeUnit } = require('juc-ts');
  const lock = new ReentrantLock();
  await Thread.spawn(() => lock.lock());
  await session.post('Profiler.takePreciseCoverage');
  // The limits are scattered, so that waiters leave from the middle of the queue.
  const waits = Array.from({ length: size }, (_, index) => lock.tryLock(1 + ((index * 7) % 50), TimeUnit.MILLISECONDS));
  const queued = lock.getQueueLength();
  const timedOut = (await Promise.all(waits)).filter((isTaken) => !isTaken).length;
  const { result } = await session.post('Profiler.takePreciseCoverage');
  const steps = result
    .filter(({ url }) => url.includes('/dist/'))
    .flatMap(({ functions }) => functions.flatMap(({ ranges }) => ranges))
    .reduce((sum, { count }) => sum + count, 0);
  return { queued, timedOut, left: lock.getQueueLength(), stepsEach: steps / size };
}

async function main() {
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
  console.log(JSON.stringify([await measure(session, 1000), await measure(session, 100_000)]));
}

main();
