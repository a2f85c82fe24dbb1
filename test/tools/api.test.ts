import { lookUp } from '../../tools/api/lookup.js';
import { juc } from '../support/tools.js';

const api = (...args) => juc(['api', ...args], { env: { JUC_JDKS: '' } });
const found = (query) =>
  lookUp(query).types.flatMap(({ name, members }) => members.map((member) => `${name}.${member.name}`));

test('shows both signatures, the import, await, exceptions and an example, with no JDK', () => {
  const { status, stdout } = api('CountDownLatch.await');
  expect(status).toBe(0);
  expect(stdout).toMatch(/Java +void await\(\) throws InterruptedException\n +TypeScript +await\(\): Promise<void>/);
  expect(stdout).toContain("import { CountDownLatch } from 'juc-ts/java/util/concurrent';");
  expect(stdout).toMatch(/Await +yes[^]*Throws +InterruptedException[^]*Example +\/\/ scenario: /);
});

test('keeps the bounds of wildcards, and names what the JDK throws though no doc says so', () => {
  const { stdout } = api('ConcurrentHashMap.merge');
  expect(stdout).toContain('V merge(K, V, BiFunction<? super V, ? super V, ? extends V>)');
  expect(stdout).toMatch(/Throws +NullPointerException, as seen on the JDK/);
});

test.each([
  'CopyOnWriteArrayList.addIfAbsent',
  'copyonwritearraylist#ADDIFABSENT',
  'java.util.concurrent.CopyOnWriteArrayList.addIfAbsent',
  'CopyOnWriteArrayList<String>.addIfAbsent("a");',
  'CopyOnWriteArrayList::addIfAbsent',
  'addifabsent',
])('finds %s', (query) => {
  expect(found(query)).toEqual(['CopyOnWriteArrayList.addIfAbsent']);
});

test('finds classes, nested types, constructors and the monitor functions', () => {
  expect(lookUp('semaphore')).toMatchObject({ kind: 'type', types: [{ name: 'Semaphore' }] });
  expect(found('Map.Entry.getKey')).toEqual(['Map.Entry.getKey']);
  expect(found('new CountDownLatch(1)')).toEqual(['CountDownLatch.<init>']);
  expect(api('Object.notifyAll').stdout).toContain("import { notifyAll } from 'juc-ts/java/lang';");
});

test('tells the overloads that need await from those that do not', () => {
  const { members } = JSON.parse(api('Lock.tryLock', '--format', 'json').stdout).types[0];
  expect(members.map(({ needsAwait }) => needsAwait)).toEqual([false, true]);
});

test('says so when the port lacks a member of the JDK', () => {
  expect(api('Thread.getThreadGroup')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/The port lacks this\. \w/),
  });
});

test.each([
  ['CopyOnWriteArrayList.addIfAbsnt', 'CopyOnWriteArrayList.addIfAbsent'],
  ['Semafore.acquire', 'Semaphore'],
  ['computeIfAbsnet', 'computeIfAbsent'],
])('suggests a near name for %s', (query, near) => {
  expect(api(query)).toMatchObject({ status: 2, stderr: expect.stringContaining(`Did you mean ${near}`) });
});
