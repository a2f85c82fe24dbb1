import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

function stress(name, count) {
  const args = ['--expose-gc', join(__dirname, 'programs/stress.js'), name, String(count), '166'];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8', timeout: 100_000 }));
}

test.each([
  ['LinkedBlockingQueue', 1_000_000, true],
  ['ArrayBlockingQueue', 50_000, true],
  ['LinkedBlockingDeque', 50_000, true],
  ['SynchronousQueue', 50_000, true],
  ['LinkedTransferQueue', 50_000, true],
  ['PriorityBlockingQueue', 50_000, false],
  ['DelayQueue', 50_000, false],
])(
  '%s passes %d items exactly once under timeouts and interrupts, in constant memory',
  (name, count, producersWait) => {
    const result = stress(name, count);
    expect(result).toMatchObject({ notOnce: 0, left: 0 });
    expect(result.consumersTimedOut).toBeGreaterThan(0);
    expect(result.consumersInterrupted).toBeGreaterThan(0);
    expect(result.producersTimedOut > 0 && result.producersInterrupted > 0).toBe(producersWait);
    // From a fifth of the way to the end. Keeping one link for each item would take 1.9 MB in the shortest run.
    expect(result.growth).toBeLessThan(1_000_000);
  },
);
