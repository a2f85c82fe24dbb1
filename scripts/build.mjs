// Builds dist. With --quick it leaves out the typings and the reference, and keeps what is already there.
//
//   dist/node    One CommonJS file holds the library, so that it loads fast. Every entry point, for `import` and for
//                `require`, only passes its names on, so that a process has one copy of each class.
//   dist/esm     One module a source file, for bundlers.
//   dist/types   The typings.
//   dist/reference  What `juc api`, `juc scan` and `juc surface` know of the library.
//   dist/*.js    The harness, the JVM's host and the juc command. They load the library from dist/node.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const require = createRequire(import.meta.url);
const quick = process.argv.includes('--quick');
const shared = { target: 'es2022', logLevel: 'warning' };
const forNode = { ...shared, bundle: true, platform: 'node', format: 'cjs', packages: 'external' };

function write(path, text) {
  mkdirSync(posix.dirname(path), { recursive: true });
  writeFileSync(path, text);
}

async function run(...args) {
  const [code] = await once(spawn(process.execPath, args, { stdio: 'inherit' }), 'exit');
  if (code !== 0) process.exit(1);
}

/** An ES module that passes on names of a CommonJS file, without making Node scan that file for them. */
function moduleOver(file, names) {
  return `import { createRequire } from 'node:module';
export const { ${names.join(', ')} } = createRequire(import.meta.url)('${file}');\n`;
}

async function buildLibrary() {
  const sources = readdirSync('src', { recursive: true }).filter((name) => name.endsWith('.ts'));
  const entryPoints = sources.map((name) => `src/${name}`);
  const { metafile } = await build({ ...shared, entryPoints, outdir: 'dist/esm', format: 'esm', metafile: true });
  write('dist/esm/package.json', '{ "type": "module", "sideEffects": false }\n');
  // See src/internal/threads/host.ts.
  const loader = 'const BUNDLE_REQUIRE = (name) => module.require(name);';
  // In a REPL or `node -e`, `const { Map } = require('juc-ts')` would else hide the global from every module.
  const globals = 'var { Boolean, Error, Function, Map, Set } = globalThis;';
  const banner = { js: `'use strict';\n${loader}\n${globals}` };
  await build({ ...forNode, banner, entryPoints: ['src/index.ts'], outfile: 'dist/node/library.js' });

  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const packages = Object.keys(exports).filter((entry) => /^\.\/(java|extras)/.test(entry));
  const namesIn = (entry) => metafile.outputs[posix.join('dist/esm', entry, 'index.js')].exports;
  for (const entry of ['.', ...packages]) {
    const names = entry === '.' ? packages.flatMap(namesIn) : namesIn(entry);
    const folder = posix.join('dist/node', entry);
    const library = `./${posix.relative(folder, 'dist/node/library.js')}`;
    const lines = names.map((name) => `exports.${name} = library.${name};\n`).join('');
    const header = `'use strict';\nObject.defineProperty(exports, '__esModule', { value: true });\n`;
    write(`${folder}/index.js`, `${header}const library = require('${library}');\n${lines}`);
    write(`${folder}/index.mjs`, moduleOver(library, names));
    write(posix.join('dist/types/src', entry, 'index.d.mts'), "export * from './index.js';\n");
  }
}

const oneLibrary = {
  name: 'one-library',
  setup(bundler) {
    bundler.onResolve({ filter: /^(\.\.\/)+src\// }, ({ path }) =>
      path.endsWith('/src/index.js')
        ? { path: './node/index.js', external: true, sideEffects: false }
        : { errors: [{ text: 'Import src/index.js: any other file of src would become a second copy.' }] },
    );
  },
};

async function buildTools() {
  const entryPoints = {
    conformance: 'conformance/index.ts',
    'jvm-host': 'conformance/jvm/host.ts',
    juc: 'tools/juc.ts',
  };
  await build({ ...forNode, entryPoints, outdir: 'dist', plugins: [oneLibrary] });
  chmodSync('dist/juc.js', 0o755);
  write('dist/conformance.mjs', moduleOver('./conformance.js', Object.keys(require('../dist/conformance.js'))));
  write('dist/types/conformance/index.d.mts', "export * from './index.js';\n");
}

if (!quick) rmSync('dist', { recursive: true, force: true });
await buildLibrary();
await buildTools();
if (!quick) {
  await Promise.all([
    run(require.resolve('typescript/bin/tsc'), '-p', 'tsconfig.types.json'),
    run('scripts/run.mjs', 'tools/reference/write.ts'),
  ]);
}
