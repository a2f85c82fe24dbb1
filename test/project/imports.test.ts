import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { output, ROOT } from '../support/tools.js';

const LAYERS = ['src', 'conformance', 'tools'];
const layerOf = (file) => LAYERS.indexOf(file.split('/')[0]);
const files = LAYERS.flatMap((layer) =>
  readdirSync(join(ROOT, layer), { recursive: true }).flatMap((name) =>
    name.endsWith('.ts') ? [posix.join(layer, name)] : [],
  ),
);

function importsOf(file) {
  const statements = readFileSync(join(ROOT, file), 'utf8').matchAll(
    /^(?:import|export) (type )?[^;']*?from '(\.[^']*)\.js'/gm,
  );
  return [...statements].map(([, type, path]) => ({ target: posix.join(file, '..', `${path}.ts`), isType: !!type }));
}

const imports = new Map(files.map((file) => [file, importsOf(file)]));

test('imports run one way: from tools to conformance to src', () => {
  const edges = [...imports].flatMap(([file, own]) => own.map(({ target }) => [file, target]));
  expect(edges.length).toBeGreaterThan(1000);
  expect(edges.filter(([file, target]) => layerOf(target) < 0 || layerOf(target) > layerOf(file))).toEqual([]);
});

// Java's API is circular here: a stream gives these, and each of them gives a stream.
const PIPELINE = 'src/internal/streams/Pipeline.ts';
const STREAM_RESULTS = [
  ...['', 'Double', 'Int', 'Long'].map((kind) => `src/java/util/Optional${kind}.ts`),
  'src/internal/lists/ImmutableList.ts',
];

test.each([PIPELINE, ...STREAM_RESULTS])('%s can be the first file that is loaded', (file) => {
  output(process.execPath, [file.replace(/^src(.*)ts$/, 'dist/esm$1js')]);
});

test('no other file imports itself, however indirectly', () => {
  const cycles = [];
  const finished = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) return cycles.push([...path.slice(path.indexOf(file)), file].join(' > '));
    if (finished.has(file)) return;
    for (const { target, isType } of imports.get(file))
      if (!isType && !(file === PIPELINE && STREAM_RESULTS.includes(target))) visit(target, [...path, file]);
    finished.add(file);
  };
  for (const file of files) visit(file, []);
  expect(cycles).toEqual([]);
});

const entries = Object.keys(require('../../package.json').exports).filter((entry) => !entry.endsWith('.json'));

test.each(entries)('%s loads first in a new process, as one copy for import and require', (entry) => {
  const name = JSON.stringify(posix.join('juc-ts', entry));
  const script = `import(${name}).then((imported) => {
    const required = require(${name});
    console.log(Object.keys(required).length > 0 && Object.keys(required).every((key) => imported[key] === required[key]));
  })`;
  expect(output(process.execPath, ['-e', script])).toBe('true\n');
});

test('loading the library patches no global and leaves nothing running', () => {
  const script = `const look = () => [globalThis, Object.prototype, Array.prototype, Promise.prototype, Symbol].flatMap(Reflect.ownKeys).map(String).join();
    const before = look();
    require('juc-ts');
    console.log(look() === before, process.getActiveResourcesInfo().filter((name) => /Timeout|Immediate/.test(name)).length);`;
  expect(output(process.execPath, ['-e', script])).toBe('true 0\n');
});
