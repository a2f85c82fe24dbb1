import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { check, InputError } from '../../conformance/index.js';
import { describeLive, juc, ROOT, scratchFolder } from '../support/tools.js';

const { folder, write } = scratchFolder();
const LIST = 'var list = new CopyOnWriteArrayList<>(List.of("é"));';
const SAMPLE = `// scenario: sample\n${LIST}\nlist.add("b"); // => true\nlist; // => ["é", "b"]\n`;
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('files as people save them', () => {
  test.each([
    ['UTF-8', SAMPLE],
    ['a byte-order mark', `\ufeff${SAMPLE}`],
    ['UTF-16LE', utf16(`\ufeff${SAMPLE}`)],
    ['UTF-16BE', utf16(`\ufeff${SAMPLE}`).swap16()],
    ['UTF-16 with no mark', utf16(SAMPLE)],
    ['CRLF', SAMPLE.replaceAll('\n', '\r\n')],
    ['CR', SAMPLE.replaceAll('\n', '\r')],
    ['tabs and blank lines', SAMPLE.replaceAll('\n', '\n\n\t')],
    ['a statement over several lines', SAMPLE.replace('.add(', '\n  .add(\n')],
    ['a title comment', `/* Lists */\n// by example\n${SAMPLE}`],
    ['no last semicolon', SAMPLE.replace('list;', 'list')],
    ['no scenario line', SAMPLE.replace('// scenario: sample\n', '')],
  ])('%s gives the same result', async (name, contents) => {
    const { counts } = await check({ files: [write(`${name}.jsh`, contents)], recorded: true });
    expect(counts).toEqual({ scenarios: 1, steps: 3, differences: 0, intended: 0, skipped: 0 });
  });
});

describe('a mistake is named by file and line', () => {
  test.each([
    ['a misspelt method', `${LIST}\nlist.ad("b");`, /:2: .*ad.*Did you mean add\?/],
    ['a misspelt class', '\nnew CopyOnWriteArayList<>();', /:2: .*Did you mean CopyOnWriteArrayList\?/],
    ['an argument that javac refuses', `${LIST}\nlist.get("a");`, /:2: .*get/],
    ['an unknown variable', `${LIST}\nlst.size();`, /:2: .*lst/],
    ['a loop', `${LIST}\nfor (;;) {}`, /:2: .*outside the subset/],
    ['an open quote', `${LIST}\nlist.add("b);`, /:2: .*never closed/],
    ['bytes of another encoding', Buffer.from(`\n${LIST}`, 'latin1'), /:2: .*UTF-8/],
    ['no steps', '// scenario: nothing\n', /:1: there are no steps/],
    ['deep nesting', `\n${'('.repeat(5000)}1${')'.repeat(5000)};`, /:2: .*limit of 200/],
    ['a long chain', `\n1${' + 1'.repeat(5000)};`, /:2: .*limit of 200/],
    ['a huge file', ' '.repeat(5 * 2 ** 20), /4 MiB/],
    ['a later format', '// format: 2\n1;', /:1: .*format/],
    ['a value with no recording', `${LIST}\nlist.size();`, /:2: .*--record/],
  ])('%s', async (name, contents, message) => {
    const refusal = await check({ files: [write(`${name}.jsh`, contents)], recorded: true }).catch((error) => error);
    expect(refusal).toBeInstanceOf(InputError);
    expect(refusal.message).toMatch(message);
    expect(refusal.message).toContain(`${name}.jsh`);
  });
});

describe('the command', () => {
  const wrong = write('wrong.jsh', SAMPLE.replace('sample', 'a <b> & "c"').replace('true', 'false'));

  test('shows the place, the statement and both outcomes, then the counts', () => {
    expect(juc(['check', '--recorded', 'wrong.jsh'], { cwd: folder })).toEqual({
      status: 1,
      stderr: '',
      stdout:
        'wrong.jsh:3: a <b> & "c"\n  list.add("b");\n  JDK (recorded): => false\n  port:           => true\n\n' +
        '1 scenario, 2 steps, 1 difference, 0 skipped (recorded outcomes, no JDK run)\n',
    });
  });

  test('writes JSON and JUnit XML', () => {
    const { scenarios } = JSON.parse(juc(['check', '--recorded', '--format', 'json', wrong]).stdout);
    expect(scenarios[0].difference).toMatchObject({ line: 3, jdk: '=> false', port: '=> true' });
    const { stdout } = juc(['check', '--recorded', '--format', 'junit', wrong]);
    expect(stdout).toContain('name="a &lt;b&gt; &amp; &quot;c&quot;"');
    expect(stdout).toContain('tests="1" failures="1"');
  });

  test('has help and a version', () => {
    expect(juc(['--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('check') });
    expect(juc(['--version']).stdout.trim()).toBe(require(join(ROOT, 'package.json')).version);
  });

  test.each([
    [['check', 'absent.jsh'], /no such file/],
    [['check', wrong], /no JDK was found.*install/is],
    [['check', wrong, '--jdk', folder], /cannot use .* as a JDK/],
    [['check', '--record', '--recorded'], /choose one/],
    [['check', '--format', 'yaml'], /yaml/],
    [['chek'], /Did you mean check/],
  ])('refuses %j with exit code 2 and no stack trace', (args, message) => {
    const { status, stderr } = juc(args, { env: { JUC_JDKS: '' } });
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

test('a step marked as differing fails once it agrees', async () => {
  const marked = (outcome) => check({ source: `1 + 1; // => ${outcome} | differs: a reason`, recorded: true });
  expect((await marked(3)).counts).toMatchObject({ differences: 0, intended: 1 });
  expect((await marked(2)).scenarios[0].difference.kind).toBe('stale-mark');
});

describeLive('with a JDK', () => {
  test('recording keeps the encoding, the line ends and the remarks', async () => {
    const saved = (text) => utf16(`\ufeff${text}`.replaceAll('\n', '\r\n'));
    const file = write(
      'record.jsh',
      saved(`// é\n${LIST}\n\tlist.add("😀"); // mine\nlist.get(1); // => 1\nlist.get(5);\n`),
    );
    expect((await check({ files: [file], record: true })).ok).toBe(true);
    const failure = 'throws ArrayIndexOutOfBoundsException: "Index 5 out of bounds for length 2"';
    expect(readFileSync(file)).toEqual(
      saved(
        `// é\n${LIST}\n\tlist.add("😀"); // => true // mine\nlist.get(1); // => "\\ud83d\\ude00"\nlist.get(5); // ${failure}\n`,
      ),
    );
  });

  test('a mistake in one file leaves the others unrecorded', async () => {
    const files = [write('both/a.jsh', '1 + 1;\n'), write('both/b.jsh', 'oops();\n')];
    await expect(check({ files, record: true })).rejects.toThrow('b.jsh:1');
    expect(readFileSync(files[0], 'utf8')).toBe('1 + 1;\n');
  });

  test('a recording that the JDK contradicts is a difference, and a newer scenario is skipped', async () => {
    const { scenarios } = await check({ source: '1 + 1; // => 3\n// scenario: later\n// since: 99\n1;' });
    expect(scenarios).toMatchObject([{ difference: { kind: 'recording', jdk: '=> 2' } }, { status: 'skipped' }]);
  });

  const processesWith = (mark) =>
    (existsSync('/proc') ? readdirSync('/proc') : []).filter((id) => {
      try {
        return readFileSync(`/proc/${id}/environ`, 'latin1').includes(mark);
      } catch {
        return false;
      }
    });

  test.each([
    ['waits for good', 'new Semaphore(0).acquire();', /:2: this step hangs.*t1:/],
    ['never ends', 'Stream.generate(() -> 1).forEach(one -> {});', /:2: this step hangs.*after 1 s/],
    ['kills the JVM', 'Runtime.getRuntime().halt(3);', /:2: this step killed the JVM/],
  ])('a step that %s is reported, and leaves no process', (name, step, message) => {
    const env = { JUC_TEST_MARK: `${folder} ${name}` };
    const { status, stderr } = juc(['check', '--timeout', '1', write('fatal.jsh', `1;\n${step}`)], { env });
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
    expect(processesWith(env.JUC_TEST_MARK)).toEqual([]);
  });
});
