import { AsyncLocalStorage } from 'node:async_hooks';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { CompletableFuture, CompletionException, Thread } from '../../src/index.js';

function program(body) {
  const script = `const { CompletableFuture, Thread, TimeUnit } = require('juc-ts'); (async () => { ${body} })();`;
  return spawnSync(process.execPath, ['-e', script], {
    cwd: join(__dirname, '../..'),
    encoding: 'utf8',
    timeout: 60_000,
  });
}

test.each([
  ['thenApply', (stage) => stage.thenApply((count) => count + 1)],
  ['thenCombine', (stage) => stage.thenCombine(CompletableFuture.completedFuture(1), (left, right) => left + right)],
  [
    'thenCompose',
    (stage) => CompletableFuture.completedFuture(0).thenCompose(() => stage.thenApply((count) => count + 1)),
  ],
  ['anyOf', (stage) => CompletableFuture.anyOf(stage).thenApply((count) => count + 1)],
])('a chain of 100,000 stages of %s needs no stack', (_, extend) => {
  const first = new CompletableFuture();
  let last = first;
  for (let count = 0; count < 100_000; count++) last = extend(last);
  first.complete(0);
  expect(last.getNow(null)).toBe(100_000);
});

test('an async stage function is awaited, and its rejection fails the stage', async () => {
  const source = CompletableFuture.completedFuture(1);
  expect(await source.thenApply(async (value) => (await Thread.sleep(1), value + 1)).get()).toBe(2);
  const failure = await source
    .thenAccept(() => Promise.reject('text'))
    .join()
    .catch((thrown) => thrown);
  expect([failure.constructor, failure.getCause()]).toEqual([CompletionException, 'text']);
});

test('the bridges to Promise carry values and the failure itself', async () => {
  const failure = new TypeError('no');
  expect(await CompletableFuture.fromPromise(Promise.resolve()).toPromise()).toBe(null);
  await expect(CompletableFuture.fromPromise(Promise.reject(failure)).copy().toPromise()).rejects.toBe(failure);
  expect('then' in new CompletableFuture()).toBe(false);
  expect(() => new CompletableFuture().thenCombine(Promise.resolve(1), () => 1)).toThrow('fromPromise');
});

test('a stage sees the context of the code that attached it', () => {
  const storage = new AsyncLocalStorage();
  const source = new CompletableFuture();
  const seen = storage.run('attacher', () => source.thenApply(() => storage.getStore()));
  storage.run('completer', () => source.complete(1));
  expect(seen.getNow(null)).toBe('attacher');
});

test('a subclass chooses the class and the executor of its stages', () => {
  class Direct extends CompletableFuture {
    newIncompleteFuture = () => new Direct();
    defaultExecutor = () => (task) => task();
  }
  const stage = new Direct().completeAsync(() => 1).thenApplyAsync((value) => value + 1);
  expect([stage.constructor, stage.getNow(null)]).toEqual([Direct, 2]);
});

test('a failure that nobody reads, and a timeout that nobody awaits, let the process exit quietly', () => {
  const { status, stderr } =
    program(`CompletableFuture.supplyAsync(async () => { throw new Error('unread'); }).thenRun(() => {});
    new CompletableFuture().orTimeout(1, TimeUnit.HOURS);`);
  expect([status, stderr]).toEqual([0, '']);
});

test.each(['get', 'join', 'toPromise'])("%s keeps the common pool's timers alive", (method) => {
  const { stdout } = program(
    `console.log(await CompletableFuture.supplyAsync(() => Thread.sleep(30).then(() => 'done')).${method}());`,
  );
  expect(stdout).toBe('done\n');
});
