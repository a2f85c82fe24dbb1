import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { assertAgrees, check, fuzz } from '../../conformance/index.js';
import { describeLive, javac, juc, ROOT, scratchFolder } from '../support/tools.js';

const { folder, write } = scratchFolder();
const example = (name) => join(ROOT, 'examples/tally', name);
const classpath = join(folder, 'classes');
const fuzzTally = (port) =>
  juc(['fuzz', 'demo.Tally', '--classpath', classpath, '--port', port, '--seed', '1', '--runs', '100']);
const source = 'var tally = new demo.Tally();\ntally.add(3);\ntally.mean();';

describeLive("a user's own port", () => {
  beforeAll(() =>
    javac(
      classpath,
      example('demo/Tally.java'),
      write('Words.java', 'public class Words { public int length(String word) { return word.length(); } }'),
    ),
  );

  test('passes when it is right', () => {
    expect(fuzzTally(example('tally.cjs'))).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('4 of 4 members'),
    });
  });

  test('a slip is shrunk to a scenario, the same for the same seed, that juc check reproduces', () => {
    const port = example('wrong-tally.cjs');
    const [first, second] = [1, 2]
      .map(() => fuzzTally(port))
      .map(({ status, stdout }) => [status, /\/\/ scenario[^]*?\n\n/.exec(stdout)[0]]);
    expect(second).toEqual(first);
    expect(first[0]).toBe(1);
    expect(first[1].match(/;/g).length).toBeLessThanOrEqual(5);
    const again = juc(['check', write('found.jsh', first[1]), '--classpath', classpath, '--port', port]);
    expect(again).toMatchObject({ status: 1, stdout: expect.stringContaining('.mean();') });
  });

  const body = readFileSync(example('tally.cjs'), 'utf8').replace('module.exports = { Tally };', 'export { Tally };');
  test.each([
    ['tally.mjs', body],
    ['tally.ts', body.replace('add(value)', 'add(value: number): void')],
  ])('loads from %s', (name, text) => {
    expect(
      juc(['check', write('tally.jsh', source), '--classpath', classpath, '--port', write(name, text)]).status,
    ).toBe(0);
  });

  test('what it prints stays out of the report', () => {
    const port = write(
      'noisy.cjs',
      `console.log('hello');\nmodule.exports = require(${JSON.stringify(example('tally.cjs'))});`,
    );
    const { stdout, stderr } = juc([
      'check',
      write('tally.jsh', source),
      '--classpath',
      classpath,
      '--port',
      port,
      '--format',
      'json',
    ]);
    expect([JSON.parse(stdout).ok, stderr]).toEqual([true, 'hello\n']);
  });

  test('a missing class or method is named, and fails a test with the diff', async () => {
    const asserted = async (port) => assertAgrees(await check({ source, classpath, port }));
    await expect(asserted({})).rejects.toThrow('lacks the class Tally');
    await expect(
      asserted({
        Tally: class {
          toString = () => '0 in 0';
        },
      }),
    ).rejects.toThrow(/tally.add\(3\);[^]*lacks the method Tally.add/);
  });

  test('an object with no text of its own is not compared by text, and a null access counts as in Java', async () => {
    const port = {
      Words: class {
        length = (word) => word.length;
      },
    };
    expect(await fuzz({ classes: ['Words'], classpath, port, seed: 1, runs: 50 })).toMatchObject({ ok: true });
  });

  test('a port that never returns is reported', async () => {
    const port = {
      Words: class {
        length() {
          for (;;);
        }
      },
    };
    const { scenarios } = await check({ source: 'new Words().length("a");', classpath, port, timeout: 1 });
    expect(scenarios[0].difference.port).toMatch(/^hangs/);
  });

  test.each([
    [['--classpath', join(folder, 'absent'), '--port', example('tally.cjs')], /class path entry .* does not exist/],
    [['--classpath', classpath, '--port', write('broken.cjs', 'throw new Error("no luck")')], /does not load: no luck/],
    [['--classpath', write('broken.jar', 'not a jar'), '--port', example('tally.cjs')], /demo.Tally|broken.jar/],
  ])('what does not load is exit 2', (args, message) => {
    expect(juc(['fuzz', 'demo.Tally', ...args])).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });
});
