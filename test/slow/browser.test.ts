import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { withPage } from '../support/browser.js';
import { ROOT, scratchFolder } from '../support/tools.js';

const { folder, write } = scratchFolder();
const program = `
import { ArrayBlockingQueue, CompletableFuture, CopyOnWriteArrayList, HashMap, ReentrantLock, Semaphore, Thread, TimeUnit } from 'juc-ts';

const failure = async (action) => {
  try { await action(); } catch (thrown) { return String(thrown); }
};

window.results = (async () => {
  const list = new CopyOnWriteArrayList([3, 1, 2]);
  const map = new HashMap();
  for (const key of ['pear', 'fig', 'apple']) map.put(key, key.length);

  const permits = new Semaphore(1);
  const order = [];
  await Promise.all(['a', 'b'].map(async (name) => {
    await permits.acquire();
    order.push(name);
    await TimeUnit.MILLISECONDS.sleep(5);
    order.push(name);
    permits.release();
  }));

  const queue = new ArrayBlockingQueue(1);
  const producer = (async () => { for (const item of [1, 2, 3]) await queue.put(item); })();
  const taken = [await queue.take(), await queue.take(), await queue.take(), await queue.poll(5, TimeUnit.MILLISECONDS)];
  await producer;

  const future = new CompletableFuture();
  const doubled = future.thenApply((value) => value * 2).get();
  future.complete(21);
  return {
    sorted: String(list.stream().sorted().toList()),
    map: String(map),
    exception: await failure(() => list.get(7)),
    order: order.join(''),
    taken,
    doubled: await doubled,
    refusals: [await failure(() => new Thread(() => {}).start()), await failure(() => new ReentrantLock().lock())],
  };
})();`;

test('a minified bundle runs in Chromium with no shim', async () => {
  const options = { bundle: true, minify: true, platform: 'browser', outfile: join(folder, 'bundle.js') };
  expect(buildSync({ ...options, stdin: { contents: program, resolveDir: ROOT } }).warnings).toEqual([]);
  write('index.html', '<!doctype html><script src="bundle.js"></script>');
  await withPage(folder, async (page, address) => {
    await page.goto(`${address}/index.html`);
    const refusal = expect.stringMatching(/^java.lang.UnsupportedOperationException: .*needs thread identity/);
    expect(await page.evaluate('window.results')).toEqual({
      sorted: '[1, 2, 3]',
      map: '{apple=5, pear=4, fig=3}',
      exception: 'java.lang.ArrayIndexOutOfBoundsException: Index 7 out of bounds for length 3',
      order: 'aabb',
      taken: [1, 2, 3, null],
      doubled: 42,
      refusals: [refusal, refusal],
    });
  });
});
