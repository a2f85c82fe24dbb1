// What only a whole process shows: when it exits, with what code, and what it prints.
import { runProgram } from './support.js';

const QUIET = { code: 0, stdout: '', stderr: '' };

describe('a deadlock', () => {
  test('is reported with its cycle, and fails the process', async () => {
    const { code, stderr } = await runProgram(`
      const lock = new ReentrantLock(), monitor = {};
      new Thread(async () => { await lock.lock(); await Thread.sleep(1); await synchronized(monitor, () => {}); }, 'a').start();
      new Thread(() => synchronized(monitor, async () => { await Thread.sleep(1); await lock.lock(); }), 'b').start();`);
    expect(code).toBe(1);
    expect(stderr).toMatch(/"a" waits for the monitor of Object@\w+, held by "b"/);
    expect(stderr).toMatch(/"b" waits for java.util.concurrent.locks.ReentrantLock@\w+, held by "a"/);
    expect(stderr).toContain('Cycle: "a" -> "b" -> "a"');
  });

  test('names a holder that has ended', async () => {
    const { code, stderr } = await runProgram(`
      const lock = new ReentrantReadWriteLock();
      await Thread.spawn(() => lock.readLock().lock());
      await lock.writeLock().lock();`);
    expect([code, stderr]).toEqual([1, expect.stringMatching(/"main" waits for .*, held by "Thread-0" \(ended\)$/)]);
  });

  test('of main with itself names Thread.spawn', async () => {
    const { code, stderr } = await runProgram(`
      const lock = new ReentrantLock();
      const acquire = async () => { await lock.lock(); };
      await acquire();
      await acquire();`);
    expect([code, stderr]).toEqual([1, expect.stringMatching(/Cycle: "main" -> "main"\n.*Thread\.spawn/)]);
  });

  test('is not reported when the program exits on purpose', async () => {
    const program = `new Thread(() => new Semaphore(0).acquire()).start(); await Thread.sleep(1); process.exit(0);`;
    expect(await runProgram(program)).toEqual(QUIET);
  });
});

describe('the process', () => {
  test('does not wait for daemons', async () => {
    const program = `
      const daemon = (task) => Thread.ofPlatform().daemon().start(task);
      daemon(async () => { for (;;) await Thread.sleep(1); });
      daemon(async () => { for (;;) await Thread.yield(); });
      daemon(() => new Semaphore(0).acquire());`;
    expect(await runProgram(program)).toEqual(QUIET);
  });

  test('lives for a daemon that main waits for, and for any other thread', async () => {
    const program = `
      await Thread.ofPlatform().daemon().start(async () => { await Thread.sleep(20); console.log('daemon'); }).join();
      new Thread(async () => { await Thread.sleep(20); console.log('worker'); }).start();`;
    expect(await runProgram(program)).toEqual({ ...QUIET, stdout: 'daemon\nworker' });
  });

  test('exits once a wait with a long limit has ended', async () => {
    const program = `
      const permits = new Semaphore(0);
      setTimeout(() => permits.release());
      console.log(await permits.tryAcquire(1, TimeUnit.HOURS));`;
    expect(await runProgram(program)).toEqual({ ...QUIET, stdout: 'true' });
  });
});

test('an exception that ends a thread is printed as Java prints it', async () => {
  const { code, stderr } = await runProgram(`
    new Thread(async () => { await null; throw new IllegalStateException('out'); }, 'a').start();
    Thread.ofPlatform().name('b').uncaughtExceptionHandler(() => { throw new ArithmeticException(); }).start(() => { throw 1; });`);
  expect(code).toBe(0);
  expect(stderr).toMatch(/^Exception in thread "a" java.lang.IllegalStateException: out\n\s+at /m);
  expect(stderr).toContain('java.lang.ArithmeticException thrown from the UncaughtExceptionHandler in thread "b"');
});

test('without AsyncLocalStorage, what needs identity says so and the rest works', async () => {
  const { stdout } = await runNodeAsBrowser(`
    const attempts = [() => new ReentrantLock().lock(), () => new ReentrantReadWriteLock().readLock().lock(),
      () => synchronized({}, () => {}), () => new ThreadLocal().get(), () => new Thread().start(), () => LockSupport.park(),
      () => new Semaphore(0).tryAcquire(1, TimeUnit.MILLISECONDS)];
    for (const attempt of attempts) console.log(await (async () => attempt())().catch((error) => error.name));`);
  expect(stdout.split('\n')).toEqual([...Array(6).fill('UnsupportedOperationException'), 'false']);
});

function runNodeAsBrowser(body) {
  return runProgram(`process.getBuiltinModule = () => undefined; ${body}`);
}
