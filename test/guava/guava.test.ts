import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { findJdks } from '../../conformance/jvm/jdks.js';

const jars = process.env.JUC_GUAVA_JARS ?? '/usr/share/java';
const canRun = Boolean(process.env.CI) || (findJdks().length > 0 && existsSync(join(jars, 'guava-testlib.jar')));
if (!canRun) console.warn("Skipping Guava's suites: they need a JDK, libguava-testlib-java and junit4.");

function guava(args, env = {}) {
  const options = { cwd: join(__dirname, '../..'), env: { ...process.env, ...env }, timeout: 110_000 };
  return spawnSync('npm', ['run', '-s', 'guava', '--', ...args], { ...options, encoding: 'utf8' });
}

(canRun ? describe : describe.skip)('npm run guava', () => {
  test('fails a wrong class, a dying one and a missing one, and passes a right one', () => {
    const classes = ['HashSet', 'LinkedHashSet', 'SynchronousQueue', 'HashMap'];
    const run = guava([...classes, '--port', 'test/guava/faulty-port.ts', '--format', 'json']);
    expect(run.status).toBe(1);
    const [wrong, dying, missing, right] = JSON.parse(run.stdout).classes;
    expect(wrong.failures.map(({ test }) => test).join()).toContain('testIsEmpty_no');
    expect(wrong.passed).toBeGreaterThan(200);
    expect(dying.failures[0].message).toContain('the port stopped');
    expect(missing).toMatchObject({ passed: 0, failures: [{ message: 'the port has no class SynchronousQueue' }] });
    expect(right).toMatchObject({ class: 'java.util.HashMap', failed: 0 });
    expect(right.passed).toBeGreaterThan(900);
  });

  test('refuses a class that has no suite', () => {
    const run = guava(['HashSat']);
    expect([run.status, run.stderr]).toEqual([2, expect.stringContaining('no suite is registered for HashSat')]);
  });

  test('says how to get missing jars', () => {
    const run = guava([], { JUC_GUAVA_JARS: __dirname });
    expect([run.status, run.stderr]).toEqual([2, expect.stringContaining('apt install libguava-testlib-java junit4')]);
  });
});
