import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { javac, output, ROOT, run, scratchFolder } from '../support/tools.js';

const { folder, write } = scratchFolder();
const bin = (name) => join(ROOT, 'node_modules/.bin', name);
const checkout = join(folder, 'checkout');
const tarball = () =>
  join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('.tgz')),
  );
const entries = Object.keys(require('../../package.json').exports).filter((entry) => /^\.\/[a-z/]+$/.test(entry));

// A copy, so that packing neither rebuilds the `dist` that other tests run from nor misses uncommitted work.
beforeAll(() => {
  const tracked = output('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']).split('\0');
  for (const file of tracked.filter(Boolean)) cpSync(join(ROOT, file), join(checkout, file));
  const git = (...args) =>
    output('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', ...args], { cwd: checkout });
  git('init', '-q');
  git('add', '.');
  git('commit', '-qm', 'copy');
  require('node:fs').symlinkSync(join(ROOT, 'node_modules'), join(checkout, 'node_modules'));
  output('npm', ['pack', '--pack-destination', folder], { cwd: checkout });
});

test('publint and arethetypeswrong pass on the tarball', () => {
  expect(run(bin('publint'), ['run', '--strict', tarball()])).toMatchObject({ status: 0 });
  expect(run(bin('attw'), [tarball()])).toMatchObject({ status: 0 });
});

describe.each([
  ['tarball', tarball],
  ['git', () => `git+${pathToFileURL(checkout)}`],
])('installed from %s', (name, source) => {
  const cwd = join(folder, name);
  const juc = (...args) => run(join(cwd, 'node_modules/.bin/juc'), args, { cwd });
  beforeAll(() => {
    write(`${name}/package.json`, '{ "private": true }');
    output('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', source()], { cwd });
  });

  test('import and require give the same classes', () => {
    const script = `import('juc-ts/java/util/concurrent').then(({ CopyOnWriteArrayList }) =>
      console.log(new CopyOnWriteArrayList([1]) instanceof require('juc-ts').CopyOnWriteArrayList))`;
    expect(output(process.execPath, ['-e', script], { cwd })).toBe('true\n');
  });

  test.each([
    ['node16', 'node16', ['use.mts', 'use.cts']],
    ['bundler', 'esnext', ['use.ts']],
  ])("the typings compile strictly under %s, without Node's", (moduleResolution, module, files) => {
    const program = `${entries.map((entry, index) => `export * as entry${index} from 'juc-ts${entry.slice(1)}';`).join('\n')}
      import { CopyOnWriteArrayList, type List } from 'juc-ts';
      const list: List<string> = new CopyOnWriteArrayList(['a']);
      // @ts-expect-error -- a number is no string
      list.add(1);`;
    for (const file of files) write(`${name}/${file}`, program);
    const compilerOptions = { strict: true, noEmit: true, target: 'es2022', types: [], module, moduleResolution };
    write(`${name}/tsconfig.json`, JSON.stringify({ compilerOptions, files }));
    expect(run(bin('tsc'), [], { cwd })).toMatchObject({ stdout: '', status: 0 });
  });

  test('juc checks a scenario, looks a call up and lists a class', () => {
    const scenario = 'node_modules/juc-ts/conformance/scenarios/java/util/concurrent/first-steps.jsh';
    expect(juc('check', scenario)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/0 differences.*\(JDK \d/),
    });
    expect(juc('api', 'addIfAbsent').stdout).toContain('addIfAbsent(element: E): boolean');
    expect(juc('surface', 'Semaphore').stdout).toContain('reached');
  });

  test("the example's right port passes, its wrong one is caught, and its classes can be scanned", () => {
    cpSync(join(cwd, 'node_modules/juc-ts/examples/tally'), join(cwd, 'tally'), { recursive: true });
    javac(join(cwd, 'classes'), join(cwd, 'tally/demo/Tally.java'));
    const fuzz = (port) =>
      juc('fuzz', 'demo.Tally', '--classpath', 'classes', '--port', port, '--seed', '1', '--runs', '200');
    expect(fuzz('./tally/tally.cjs').status).toBe(0);
    expect(fuzz('./tally/wrong-tally.cjs')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/scenario: [^]*mean\(\)/),
    });
    expect(juc('scan', 'classes')).toMatchObject({ status: 0, stdout: expect.stringContaining('1 class, 4 methods') });
  });

  test("the example's Jest test passes from two files at once, and fails with the diff on the wrong port", () => {
    const original = require('node:fs').readFileSync(join(cwd, 'tally/tally.test.cjs'), 'utf8');
    write(`${name}/tally/again.test.cjs`, original);
    write(`${name}/tally/wrong.test.cjs`, original.replace('./tally.cjs', './wrong-tally.cjs'));
    const { stderr } = run(bin('jest'), ['--maxWorkers', '2', '--config', '{}'], { cwd });
    expect(stderr).toContain('1 failed, 2 passed');
    expect(stderr).toMatch(/demo.Tally differs from JDK[^]*mean\(\);/);
  });
});
