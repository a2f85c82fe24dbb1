import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { juc, ROOT, run, scratchFolder } from '../support/tools.js';

// Inside the checkout, so that 'juc-ts' resolves to this package.
const { folder, write } = scratchFolder(join(ROOT, 'build'));
const filesIn = (top) => readdirSync(join(ROOT, top), { recursive: true }).map((name) => join(top, name));
const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const pages = ['README.md', ...filesIn('docs')];

function samples(language, files) {
  return files.flatMap((file) =>
    [
      ...read(file)
        .replace(/^ *\* ?(?=.|$)/gm, file.endsWith('.ts') ? '' : '$&')
        .matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm')),
    ].map(([, text], index) => [`${file.replace(/\W/g, '-')}-${index}`, text]),
  );
}

const programs = samples('ts', [...pages, ...filesIn('src').filter((file) => file.endsWith('.ts'))]);

test('every TypeScript sample and example compiles strictly', () => {
  const examples = filesIn('examples')
    .filter((file) => file.endsWith('main.ts'))
    .map((file) => [file.replace(/\W/g, '-'), read(file)]);
  const files = [...programs, ...examples].map(([name, text]) => write(`${name}.mts`, text));
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    module: 'node16',
    types: ['node'],
    rootDir: '.',
    outDir: 'out',
  };
  write('tsconfig.json', JSON.stringify({ compilerOptions, files }));
  expect(run(join(ROOT, 'node_modules/.bin/tsc'), [], { cwd: folder })).toMatchObject({ stdout: '', status: 0 });
});

test.each(programs)('%s runs, and prints what its comments say', (name, text) => {
  const { status, stdout, stderr } = run(process.execPath, [join(folder, 'out', `${name}.mjs`)], { timeout: 30_000 });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  const promised = [...text.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(([, line]) => line);
  expect(stdout.split('\n')).toEqual(expect.arrayContaining(promised));
});

test('every scenario in the docs agrees with the JDK', () => {
  const scenarios = samples('java', pages).filter(
    ([, text]) => text.startsWith('// scenario:') && !text.includes('demo.'),
  );
  const files = scenarios.map(([name, text]) => write(`${name}.jsh`, text));
  expect(files.length).toBeGreaterThan(0);
  expect(juc(['check', ...files])).toMatchObject({ status: 0 });
});

test('every link between pages leads somewhere', () => {
  const links = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, path]) => join(page, '..', path)),
  );
  expect(links.filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
});
